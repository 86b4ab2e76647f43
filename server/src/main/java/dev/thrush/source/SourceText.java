package dev.thrush.source;

import java.util.Arrays;

/** An immutable text with its line index. A line ends with LF, CRLF or a lone CR, as in LSP. */
public final class SourceText {
  private final String text;
  private final int[] lineStarts;

  private SourceText(String text, int[] lineStarts) {
    this.text = text;
    this.lineStarts = lineStarts;
  }

  public static SourceText of(String text) {
    int[] later = lineStartsWithin(text, 0, text.length());
    int[] starts = new int[later.length + 1];
    System.arraycopy(later, 0, starts, 1, later.length);
    return new SourceText(text, starts);
  }

  public String text() {
    return text;
  }

  public int length() {
    return text.length();
  }

  public String slice(TextRange range) {
    return text.substring(range.start(), range.end());
  }

  public int lineCount() {
    return lineStarts.length;
  }

  public int lineStart(int line) {
    return lineStarts[line];
  }

  /** The offset at which a line's terminator starts, or the end of the text. */
  public int lineEnd(int line) {
    if (line + 1 == lineStarts.length) {
      return text.length();
    }
    int next = lineStarts[line + 1];
    return text.startsWith("\r\n", next - 2) ? next - 2 : next - 1;
  }

  public String line(int line) {
    return text.substring(lineStart(line), lineEnd(line));
  }

  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, Math.max(offset, 0));
    return found >= 0 ? found : -found - 2;
  }

  public Position positionOf(int offset) {
    int clamped = Math.clamp(offset, 0, text.length());
    int line = lineOf(clamped);
    return new Position(line, clamped - lineStarts[line]);
  }

  /**
   * The offset of a position; one past the end of its line or of the text falls back to that end.
   */
  public int offsetOf(Position position) {
    if (position.line() < 0) {
      return 0;
    }
    if (position.line() >= lineStarts.length) {
      return text.length();
    }
    int start = lineStarts[position.line()];
    return start + Math.clamp(position.column(), 0, lineEnd(position.line()) - start);
  }

  /** The terminator of the first line, which is the one that new lines should use. */
  public String lineTerminator() {
    return lineStarts.length == 1 ? "\n" : text.substring(lineEnd(0), lineStarts[1]);
  }

  /** The edited text. Only the lines that the edit touches are scanned again. */
  public SourceText apply(TextEdit edit) {
    int start = edit.range().start();
    int end = edit.range().end();
    String edited =
        new StringBuilder(text.length() + edit.shift())
            .append(text, 0, start)
            .append(edit.replacement())
            .append(text, end, text.length())
            .toString();
    // One character of margin on the left, because an edit can join or split a CRLF.
    int from = Math.max(start - 1, 0);
    int kept = lineOf(from) + 1;
    int firstMoved = lineOf(end) + 1;
    int[] fresh = lineStartsWithin(edited, from, end + edit.shift());
    int[] starts = Arrays.copyOf(lineStarts, kept + fresh.length + lineStarts.length - firstMoved);
    System.arraycopy(fresh, 0, starts, kept, fresh.length);
    int shift = edit.shift();
    for (int line = firstMoved, at = kept + fresh.length; line < lineStarts.length; line++) {
      starts[at++] = lineStarts[line] + shift;
    }
    return new SourceText(edited, starts);
  }

  /** The starts of the lines whose terminator ends with a character in {@code [from, to)}. */
  private static int[] lineStartsWithin(String text, int from, int to) {
    int[] starts = new int[(to - from) / 32 + 4];
    int count = 0;
    for (int offset = from; offset < to; offset++) {
      char character = text.charAt(offset);
      if (character == '\n' || (character == '\r' && !text.startsWith("\n", offset + 1))) {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = offset + 1;
      }
    }
    return Arrays.copyOf(starts, count);
  }
}
