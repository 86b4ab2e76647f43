package dev.thrush.check.constraint;

import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Statement;
import dev.thrush.types.Type;

/** Why a place needs the type that it does. */
public sealed interface Expectation {
  Expectation NONE = new None();

  /** Nothing worth telling. */
  record None() implements Expectation {}

  /** The signature of a binding; the span is the signature's type. */
  record Signature(String name, Span span) implements Expectation {}

  /** The type that a class gives its method. */
  record Method(String name) implements Expectation {}

  /** {@code expression :: type}, or the same on a pattern. */
  record Annotation(Span span) implements Expectation {}

  /**
   * The argument at an index, from 0, of a call.
   *
   * @param result the call's type, which the place of the call expects for the reason {@code outer}
   */
  record Argument(Call call, int index, Type result, Expectation outer) implements Expectation {}

  /** An earlier branch, equation or list element, which the phrase names, fixed the type. */
  record Sibling(String phrase, Span span) implements Expectation {}

  /** The condition of an if, or a guard. */
  record Condition() implements Expectation {}

  /** A statement of a do block; the source of a {@code <-} if it binds. */
  record Action(Expression.Do block, Statement statement) implements Expectation {}

  /** The source of a generator in a list comprehension. */
  record Generator() implements Expectation {}

  /** A record field. */
  record Field(String name) implements Expectation {}

  /** A pattern must fit the value at this place. */
  record Scrutinee(Span span) implements Expectation {}

  /** A pattern is an argument of this constructor. */
  record Component(String constructor, int index, Expectation whole) implements Expectation {}

  /** A binding with no signature is also used, or matched, in another way. */
  record Uses(String name) implements Expectation {}

  /** A part of a list, tuple or lambda that has this reason for its type. */
  record Part(Expectation whole) implements Expectation {}

  /** The record of an update of this field. */
  record Updated(String field) implements Expectation {}

  /** The right side of a binding of the pattern at this place. */
  record Matched(Span span) implements Expectation {}
}
