package dev.thrush.ide.fix;

import dev.thrush.ide.Document;
import dev.thrush.ide.NameText;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Node;
import java.util.List;

/** Edits a list whose entries are separated by commas. */
final class ListEdits {
  private ListEdits() {}

  /** Removes an entry with the comma after it or, if it is the last, the one before it. */
  static TextEdit removing(Document document, List<? extends Node> entries, int index) {
    return removing(document, entries, index, index);
  }

  static TextEdit removing(Document document, List<? extends Node> entries, int first, int last) {
    int start = outerRange(document, entries.get(first)).start();
    int end = outerRange(document, entries.get(last)).end();
    if (last + 1 < entries.size()) {
      end = outerRange(document, entries.get(last + 1)).start();
    } else if (first > 0) {
      start = outerRange(document, entries.get(first - 1)).end();
    }
    return new TextEdit(new TextRange(start, end), "");
  }

  /** The span of an operator leaves out its parentheses. */
  private static TextRange outerRange(Document document, Node entry) {
    TextRange range = document.range(entry);
    boolean operator =
        entry instanceof Identifier identifier && NameText.isOperator(identifier.text());
    return operator ? new TextRange(range.start() - 1, range.end() + 1) : range;
  }
}
