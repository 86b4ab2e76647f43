package dev.thrush.syntax.parse;

/**
 * How the second parse of a broken item treats the token at an offset, to keep the most of its
 * tree.
 */
public record Recovery(Action action, int offset) {
  public static final Recovery NONE = new Recovery(Action.NONE, -1);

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
    /** Read a {@code where} before it. */
    INSERT_WHERE,
    /** End the item before it, although a brace is still open. */
    CUT
  }
}
