package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code deriving strategy (classes) via type}. */
public record DerivingClause(
    Strategy strategy, @Nullable TypeSyntax via, List<TypeSyntax> classes, Span span)
    implements Node {

  /** How an instance is to be derived. */
  public enum Strategy {
    UNSPECIFIED,
    STOCK,
    NEWTYPE,
    ANYCLASS,
    VIA
  }
}
