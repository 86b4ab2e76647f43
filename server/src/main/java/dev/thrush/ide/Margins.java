package dev.thrush.ide;

import dev.thrush.source.SourceText;
import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import java.util.List;

/** Builds edits that keep to a file's columns, line ends and bird tracks. */
public record Margins(SourceText text) {
  private static final int TAB_STOP = 8;

  /** The column of an offset as the layout rule counts it, from 0. */
  public int column(int offset) {
    int column = 0;
    int index = text.lineStart(text.lineOf(offset));
    while (index < offset) {
      int character = text.text().codePointAt(index);
      column = character == '\t' ? (column / TAB_STOP + 1) * TAB_STOP : column + 1;
      index += Character.charCount(character);
    }
    return column;
  }

  /** Where the code on an offset's line starts. */
  public int codeStart(int offset) {
    int line = text.lineOf(offset);
    int index = marginStart(offset);
    while (index < text.lineEnd(line) && isBlank(text.text().charAt(index))) {
      index++;
    }
    return index;
  }

  public boolean startsLine(int offset) {
    return codeStart(offset) == offset;
  }

  public int indentation(int offset) {
    return column(codeStart(offset));
  }

  public int lineEnd(int offset) {
    return text.lineEnd(text.lineOf(offset));
  }

  /** A line break and the margin that leads to a column, for a line next to the offset's. */
  public String newLine(int offset, int column) {
    String track = text.text().substring(text.lineStart(text.lineOf(offset)), marginStart(offset));
    return text.lineTerminator() + track + " ".repeat(Math.max(0, column - track.length()));
  }

  /** Adds a line before the one whose code starts at an offset, at the same column. */
  public TextEdit insertAbove(int offset, String code) {
    return TextEdit.insertion(offset, code + newLine(offset, column(offset)));
  }

  /** Adds lines at a column after an offset's line. */
  public TextEdit insertBelow(int offset, int column, List<String> lines) {
    String separator = newLine(offset, column);
    return TextEdit.insertion(lineEnd(offset), separator + String.join(separator, lines));
  }

  /** Moves the code of an offset's line to a column. */
  public TextEdit indent(int offset, int column) {
    int start = marginStart(offset);
    return new TextEdit(
        new TextRange(start, codeStart(offset)), " ".repeat(Math.max(0, column - column(start))));
  }

  /** Removes a range with the blanks on one side, or with its lines if nothing else is on them. */
  public TextEdit remove(TextRange range) {
    String all = text.text();
    int start = range.start();
    int end = range.end();
    while (end < all.length() && isBlank(all.charAt(end))) {
      end++;
    }
    int lastLine = text.lineOf(end);
    if (startsLine(start) && end == text.lineEnd(lastLine)) {
      int next = lastLine + 1 < text.lineCount() ? text.lineStart(lastLine + 1) : end;
      return new TextEdit(new TextRange(text.lineStart(text.lineOf(start)), next), "");
    }
    if (startsLine(start) || !isBlank(all.charAt(start - 1))) {
      boolean joins = !startsLine(start) && "([{".indexOf(all.charAt(start - 1)) < 0;
      return new TextEdit(new TextRange(start, joins ? range.end() : end), "");
    }
    boolean closes =
        end > range.end() || end == text.lineEnd(lastLine) || ")],".indexOf(all.charAt(end)) >= 0;
    while (closes && isBlank(all.charAt(start - 1))) {
      start--;
    }
    return new TextEdit(new TextRange(start, range.end()), "");
  }

  private int marginStart(int offset) {
    int start = text.lineStart(text.lineOf(offset));
    return text.text().startsWith("> ", start) ? start + 1 : start;
  }

  private static boolean isBlank(char character) {
    return character == ' ' || character == '\t';
  }
}
