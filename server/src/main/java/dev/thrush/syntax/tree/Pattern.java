package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern. */
public sealed interface Pattern extends Node {
  record Variable(Identifier name, Span span) implements Pattern {}

  record Wildcard(Span span) implements Pattern {}

  /** A literal; a negative number has its sign in the constant. */
  record Literal(Constant constant, Span span) implements Pattern {}

  /**
   * A constructor with its arguments, of which the first may be {@link TypeArgument}s. Name
   * resolution also makes these from {@link Operators}.
   */
  record Constructor(Identifier name, List<Pattern> arguments, Span span) implements Pattern {}

  /** {@code C {f = p, g, ..}}; the wildcard is the span of the dots. */
  record RecordOf(
      Identifier constructor,
      List<FieldBinding<Pattern>> fields,
      @Nullable Span wildcard,
      Span span)
      implements Pattern {}

  /** Infix constructors as parsed; each operator is a {@link Constructor} with no arguments. */
  record Operators(Chain<Pattern> chain, Span span) implements Pattern {}

  record Parenthesized(Pattern inner, Span span) implements Pattern {}

  record Tuple(Boxity boxity, List<Pattern> elements, Span span) implements Pattern {}

  /** {@code (# | value | #)}; the alternative counts from 0. */
  record UnboxedSum(int alternative, int arity, Pattern value, Span span) implements Pattern {}

  /** A list with at least one element. */
  record ListOf(List<Pattern> elements, Span span) implements Pattern {}

  /** {@code name@inner}. */
  record As(Identifier name, Pattern inner, Span span) implements Pattern {}

  /** {@code ~inner}. */
  record Lazy(Pattern inner, Span span) implements Pattern {}

  /** {@code !inner}. */
  record Bang(Pattern inner, Span span) implements Pattern {}

  /** {@code function -> inner}. */
  record View(Expression function, Pattern inner, Span span) implements Pattern {}

  /** {@code inner :: type}. */
  record Annotated(Pattern inner, TypeSyntax type, Span span) implements Pattern {}

  /** {@code name + amount}, of Haskell 98. */
  record Successor(Identifier name, Constant amount, Span span) implements Pattern {}

  /** {@code (first; second)}. */
  record Or(List<Pattern> alternatives, Span span) implements Pattern {}

  /** {@code @type}, as an argument of a constructor or a parameter of a function. */
  record TypeArgument(TypeSyntax type, Span span) implements Pattern {}

  /** {@code type a}, which binds a required type argument. */
  record EmbeddedType(TypeSyntax type, Span span) implements Pattern {}

  record Spliced(Splice splice, Span span) implements Pattern {}

  /** Text that did not parse and has been reported, with the patterns in it that did. */
  record Invalid(List<Pattern> parts, Span span) implements Pattern {}
}
