package dev.thrush.syntax.parse;

/**
 * How the second parse of a broken item treats the token at an offset, to keep the most of its
 * tree.
 *
 * @param shift the columns by which to move the token's line
 */
public record Recovery(Action action, int offset, int shift) {
  public static final Recovery NONE = new Recovery(Action.NONE, -1);

  public Recovery(Action action, int offset) {
    this(action, offset, 0);
  }

  /** The ways to get past a mistake. */
  public enum Action {
    NONE,
    /** Fail at the token inside the innermost block, instead of letting it close every block. */
    FAIL,
    /**
     * Let it, and later lines that cannot start a declaration, continue the item though they are
     * not indented.
     */
    JOIN,
    /** Read its line as if it were indented differently. */
    SHIFT,
    /** Read a {@code where} before it. */
    INSERT_WHERE,
    /** End the item before it, although a brace is still open. */
    CUT
  }
}
