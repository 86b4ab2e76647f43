package dev.thrush.syntax.tree;

import org.jspecify.annotations.Nullable;

/**
 * The value of a literal.
 *
 * @param value an integer in decimal with its sign, a fraction as written less its underscores, or
 *     the characters after escapes are decoded
 * @param primitive for a {@code MagicHash} literal, the name of its type, as {@code Int#}
 */
public record Constant(Form form, String value, @Nullable String primitive) {
  /** The lexical class of a literal. */
  public enum Form {
    INTEGER,
    FRACTION,
    CHARACTER,
    STRING
  }
}
