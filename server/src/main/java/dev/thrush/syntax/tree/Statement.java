package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement of a do block, a qualifier of a comprehension, or a guard. */
public sealed interface Statement extends Node {
  /** {@code pattern <- source}. */
  record Bind(Pattern pattern, Expression source, Span span) implements Statement {}

  record Let(Bindings bindings, Span span) implements Statement {}

  /** An action or a condition. */
  record Plain(Expression expression, Span span) implements Statement {}

  /** {@code rec statements}. */
  record Recursive(List<Statement> statements, Span span) implements Statement {}

  /** The branches of a parallel comprehension, which is then its only statement. */
  record Parallel(List<List<Statement>> branches, Span span) implements Statement {}

  /** {@code then using by key} or {@code then group by key using f}, over all before it. */
  record Transform(boolean groups, Expression using, @Nullable Expression key, Span span)
      implements Statement {}
}
