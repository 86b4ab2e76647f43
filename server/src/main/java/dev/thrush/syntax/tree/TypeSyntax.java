package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type, kind or constraint as written. */
public sealed interface TypeSyntax extends Node {
  record Variable(Identifier name, Span span) implements TypeSyntax {}

  /** A type constructor or operator, or a data constructor; {@code ticked} is {@code 'C}. */
  record Constructor(Identifier name, boolean ticked, Span span) implements TypeSyntax {}

  /** {@code *} under StarIsType. */
  record Star(Span span) implements TypeSyntax {}

  record Application(TypeSyntax function, TypeSyntax argument, Span span) implements TypeSyntax {}

  /** {@code function @kind}. */
  record KindApplication(TypeSyntax function, TypeSyntax kind, Span span) implements TypeSyntax {}

  /** A function type. A linear arrow has a multiplicity: the literal 1, or the type after %. */
  record Arrow(
      TypeSyntax parameter, @Nullable TypeSyntax multiplicity, TypeSyntax result, Span span)
      implements TypeSyntax {}

  /** Infix operators as parsed; name resolution turns them into {@link Application}s. */
  record Operators(Chain<TypeSyntax> chain, Span span) implements TypeSyntax {}

  /** {@code forall binders. body}, or with {@code visible}, {@code forall binders -> body}. */
  record Forall(List<VariableBinder> binders, boolean visible, TypeSyntax body, Span span)
      implements TypeSyntax {}

  /** {@code context => body}, with the context's outer tuple taken apart. */
  record Qualified(List<TypeSyntax> context, TypeSyntax body, Span span) implements TypeSyntax {}

  record Parenthesized(TypeSyntax inner, Span span) implements TypeSyntax {}

  /** A tuple of types or constraints; {@code ()} is the one with no elements. */
  record Tuple(Boxity boxity, List<TypeSyntax> elements, Span span) implements TypeSyntax {}

  record UnboxedSum(List<TypeSyntax> alternatives, Span span) implements TypeSyntax {}

  /** {@code [element]}. */
  record ListOf(TypeSyntax element, Span span) implements TypeSyntax {}

  /** {@code '[a]}, or {@code [a, b]} with two elements or more. */
  record PromotedList(List<TypeSyntax> elements, Span span) implements TypeSyntax {}

  /** {@code '(a, b)}. */
  record PromotedTuple(List<TypeSyntax> elements, Span span) implements TypeSyntax {}

  record Literal(Constant constant, Span span) implements TypeSyntax {}

  /** {@code type :: kind}. */
  record Annotated(TypeSyntax type, TypeSyntax kind, Span span) implements TypeSyntax {}

  /** {@code ?name :: type}; the name has no question mark. */
  record ImplicitParameter(String name, TypeSyntax type, Span span) implements TypeSyntax {}

  /** {@code _}. */
  record Wildcard(Span span) implements TypeSyntax {}

  record Spliced(Splice splice, Span span) implements TypeSyntax {}

  /** Text that did not parse and has been reported, with the types in it that did. */
  record Invalid(List<TypeSyntax> parts, Span span) implements TypeSyntax {}
}
