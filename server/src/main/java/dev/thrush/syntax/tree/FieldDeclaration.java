package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;

/** A positional field, which has no labels, or {@code a, b :: T} in a record. */
public record FieldDeclaration(
    List<Identifier> labels, Strictness strictness, TypeSyntax type, Span span) implements Node {

  /** The mark before a field's type. */
  public enum Strictness {
    UNMARKED,
    STRICT,
    LAZY
  }
}
