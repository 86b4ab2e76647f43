package dev.thrush.ide.outline;

import dev.thrush.ide.Document;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.Node;
import java.util.ArrayList;
import java.util.List;

/** The ever larger pieces of syntax around a cursor. */
public final class Selections {
  private Selections() {}

  /** Innermost first; each holds the one before it, and the last is the whole file. */
  public static List<TextRange> at(Document document, int offset) {
    List<TextRange> ranges = new ArrayList<>();
    for (Node node : document.pathTo(offset).nodes()) {
      TextRange range = document.range(node);
      TextRange inner = ranges.isEmpty() ? null : ranges.getLast();
      if (inner == null
          || (range.start() <= inner.start()
              && inner.end() <= range.end()
              && !range.equals(inner))) {
        ranges.add(range);
      }
    }
    var whole = new TextRange(0, document.text().length());
    if (!ranges.contains(whole)) {
      ranges.add(whole);
    }
    return ranges;
  }
}
