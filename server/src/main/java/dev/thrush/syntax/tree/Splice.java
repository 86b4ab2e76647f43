package dev.thrush.syntax.tree;

import dev.thrush.source.Span;

/**
 * Code that GHC would run while compiling, and Thrush never does.
 *
 * @param body the spliced expression, or the variable that names the quasi-quoter
 */
public record Splice(Form form, Expression body, Span span) implements Node {
  /** How a splice is written. */
  public enum Form {
    UNTYPED,
    TYPED,
    QUASI_QUOTE
  }
}
