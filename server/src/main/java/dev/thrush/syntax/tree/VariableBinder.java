package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import org.jspecify.annotations.Nullable;

/** A type variable where a forall or a declaration's head binds it. */
public record VariableBinder(Identifier name, @Nullable TypeSyntax kind, Form form, Span span)
    implements Node {
  /** How a binder is marked. */
  public enum Form {
    PLAIN,
    /** {@code {a}}. */
    INFERRED,
    /** {@code @a}. */
    INVISIBLE
  }
}
