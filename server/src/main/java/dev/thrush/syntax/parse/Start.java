package dev.thrush.syntax.parse;

/**
 * The first token of a top-level item, and all the state that the parser has there.
 *
 * @param indent the column of the module's layout block, or {@link #BRACES}
 */
public record Start(int offset, int column, int indent) {
  /** The indent inside explicit braces, where layout is off. */
  public static final int BRACES = 0;
}
