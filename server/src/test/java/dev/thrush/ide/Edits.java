package dev.thrush.ide;

import dev.thrush.source.SourceText;
import dev.thrush.source.TextEdit;
import java.util.List;

/** Applies edits as an editor would. */
public final class Edits {
  private Edits() {}

  public static String applied(Document document, List<TextEdit> inSourceOrder) {
    SourceText text = document.text();
    for (TextEdit edit : inSourceOrder.reversed()) {
      text = text.apply(edit);
    }
    return text.text();
  }
}
