package dev.thrush.syntax.preprocess;

import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.lex.Characters;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * All that CPP acted on in a file, so that an edit elsewhere need not run it again.
 *
 * @param ranges the directives, inactive lines, C comments and uses of macros
 * @param macros the names that were macros at any point
 */
public record Footprint(List<TextRange> ranges, Set<String> macros) {
  boolean ignores(TextEdit edit, String edited) {
    int start = edit.range().start();
    while (start > 0 && !Characters.isLineEnd(edited.charAt(start - 1))) {
      start--;
    }
    int end = Lines.end(edited, edit.range().end() + edit.shift());
    TextRange oldLines = new TextRange(start, end - edit.shift());
    for (TextRange range : ranges) {
      if (range.touches(oldLines)) {
        return false;
      }
    }
    return isPlain(edited.substring(start, end));
  }

  Footprint after(TextEdit edit) {
    return new Footprint(after(edit, ranges), macros);
  }

  static List<TextRange> after(TextEdit edit, List<TextRange> ranges) {
    List<TextRange> moved = new ArrayList<>(ranges.size());
    for (TextRange range : ranges) {
      moved.add(
          range.start() >= edit.range().end() ? OffsetMap.shifted(range, edit.shift()) : range);
    }
    return moved;
  }

  private boolean isPlain(String lines) {
    if (lines.startsWith("#")
        || lines.contains("\n#")
        || lines.contains("\r#")
        || lines.contains("/*")) {
      return false;
    }
    int offset = 0;
    while (offset < lines.length()) {
      int end = Lines.nameEnd(lines, offset);
      if (end > offset && macros.contains(lines.substring(offset, end))) {
        return false;
      }
      offset = Math.max(end, offset + 1);
    }
    return true;
  }
}
