package dev.thrush.ide.fix;

import dev.thrush.source.TextEdit;
import java.util.Comparator;
import java.util.List;

/**
 * A change to one file.
 *
 * @param title what it does and, where trying it has shown that, the cause of the error
 * @param edits edits that do not overlap, in source order
 */
public record Fix(String title, List<TextEdit> edits) {
  public Fix {
    edits =
        edits.stream()
            .sorted(
                Comparator.comparingInt((TextEdit edit) -> edit.range().start())
                    .thenComparingInt(edit -> edit.range().end()))
            .toList();
  }

  public static Fix of(String title, TextEdit... edits) {
    return new Fix(title, List.of(edits));
  }
}
