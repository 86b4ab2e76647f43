package dev.thrush.source;

/** Replaces a range of a file with new text. */
public record TextEdit(TextRange range, String replacement) {
  public static TextEdit insertion(int offset, String text) {
    return new TextEdit(new TextRange(offset, offset), text);
  }

  /** How far the text after the edit moves. */
  public int shift() {
    return replacement.length() - range.length();
  }
}
