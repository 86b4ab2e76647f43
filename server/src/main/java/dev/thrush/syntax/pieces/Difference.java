package dev.thrush.syntax.pieces;

import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;

/**
 * How a new text agrees with an old one at both ends. The two stretches may overlap, as when a line
 * is inserted before one that starts in the same way.
 *
 * @param sameUpTo the length of their common start
 * @param sameFrom the offset in the old text of their common end
 * @param shift how far that end has moved
 */
public record Difference(int sameUpTo, int sameFrom, int shift) {
  /** How far {@link #narrowed} looks outside an edit. */
  private static final int MARGIN = 256;

  public static Difference between(String old, String fresh) {
    return new Difference(0, old.length(), fresh.length() - old.length())
        .extended(old, fresh, old.length(), 0);
  }

  /** This difference less any text that the edit replaced by the same. */
  public Difference narrowed(String old, String fresh) {
    return extended(old, fresh, sameFrom + MARGIN, sameUpTo - MARGIN);
  }

  public TextEdit asEdit(String fresh) {
    int end = Math.max(sameFrom, Math.max(sameUpTo, sameUpTo - shift));
    return new TextEdit(new TextRange(sameUpTo, end), fresh.substring(sameUpTo, end + shift));
  }

  private Difference extended(String old, String fresh, int maxUpTo, int minFrom) {
    int upTo = sameUpTo;
    int limit = Math.min(maxUpTo, Math.min(old.length(), fresh.length()));
    while (upTo < limit && old.charAt(upTo) == fresh.charAt(upTo)) {
      upTo++;
    }
    int from = sameFrom;
    int floor = Math.max(minFrom, Math.max(0, -shift));
    while (from > floor && old.charAt(from - 1) == fresh.charAt(from - 1 + shift)) {
      from--;
    }
    return new Difference(upTo, from, shift);
  }
}
