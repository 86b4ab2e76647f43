package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression, or a command of arrow notation, which shares most of its forms. */
public sealed interface Expression extends Node {
  /** A variable, or a named hole such as {@code _rest} if none is in scope. */
  record Variable(Identifier name, Span span) implements Expression {}

  /** A data constructor or pattern synonym, including {@code ()}, {@code []} and {@code (,)}. */
  record Constructor(Identifier name, Span span) implements Expression {}

  record Literal(Constant constant, Span span) implements Expression {}

  /** {@code _}. */
  record Hole(Span span) implements Expression {}

  /** {@code ?name}; the name has no question mark. */
  record ImplicitParameter(String name, Span span) implements Expression {}

  /** {@code #name}. */
  record Label(String name, Span span) implements Expression {}

  record Application(Expression function, Expression argument, Span span) implements Expression {}

  /** {@code function @argument}. */
  record TypeApplication(Expression function, TypeSyntax argument, Span span)
      implements Expression {}

  /** Infix operators and prefix minus signs as parsed; name resolution associates them. */
  record Operators(Chain<Expression> chain, Span span) implements Expression {}

  /** An infix application. Only name resolution makes these, from {@link Operators}. */
  record Binary(Expression left, Expression operator, Expression right, Span span)
      implements Expression {}

  /** A prefix minus: from {@link Operators}, or from the parser under LexicalNegation. */
  record Negation(Expression operand, Span span) implements Expression {}

  /** {@code (operand operator)}, parentheses included. */
  record LeftSection(Expression operand, Expression operator, Span span) implements Expression {}

  /** {@code (operator operand)}, parentheses included. */
  record RightSection(Expression operator, Expression operand, Span span) implements Expression {}

  record Parenthesized(Expression inner, Span span) implements Expression {}

  /** A tuple, or a tuple section if an element is {@link Missing}. */
  record Tuple(Boxity boxity, List<Expression> elements, Span span) implements Expression {}

  /** The gap in a tuple section. */
  record Missing(Span span) implements Expression {}

  /** {@code (# | value | #)}; the alternative counts from 0. */
  record UnboxedSum(int alternative, int arity, Expression value, Span span)
      implements Expression {}

  /** A list with at least one element. */
  record ListOf(List<Expression> elements, Span span) implements Expression {}

  /** {@code [from, then .. to]}. */
  record Sequence(Expression from, @Nullable Expression then, @Nullable Expression to, Span span)
      implements Expression {}

  record Comprehension(Expression result, List<Statement> statements, Span span)
      implements Expression {}

  record Lambda(List<Pattern> parameters, Expression body, Span span) implements Expression {}

  /** {@code \case}, whose alternatives have one pattern each, or {@code \cases}. */
  record LambdaCase(List<Match> alternatives, Span span) implements Expression {}

  record Case(Expression scrutinee, List<Match> alternatives, Span span) implements Expression {}

  record If(Expression condition, Expression whenTrue, Expression whenFalse, Span span)
      implements Expression {}

  record MultiWayIf(List<GuardedBody> branches, Span span) implements Expression {}

  record Let(Bindings bindings, Expression body, Span span) implements Expression {}

  /**
   * A {@code do} or {@code mdo} block. The parser reports one that is empty or does not end in an
   * expression, and keeps its statements.
   *
   * @param qualifier the module of QualifiedDo, or the empty string
   */
  record Do(String qualifier, boolean recursive, List<Statement> statements, Span span)
      implements Expression {}

  /** {@code C {f = x, g, ..}}; the wildcard is the span of the dots. */
  record RecordConstruction(
      Identifier constructor,
      List<FieldBinding<Expression>> fields,
      @Nullable Span wildcard,
      Span span)
      implements Expression {}

  record RecordUpdate(Expression record, List<FieldBinding<Expression>> fields, Span span)
      implements Expression {}

  /** {@code record.field}. */
  record FieldAccess(Expression record, Identifier field, Span span) implements Expression {}

  /** {@code (.first.second)}. */
  record Projection(List<Identifier> fields, Span span) implements Expression {}

  /** {@code expression :: type}. */
  record Annotated(Expression expression, TypeSyntax type, Span span) implements Expression {}

  /** {@code type T}, or syntax that only a type can have, as a required type argument. */
  record EmbeddedType(TypeSyntax type, Span span) implements Expression {}

  /** {@code static body}. */
  record Static(Expression body, Span span) implements Expression {}

  /** {@code proc parameter -> command}. */
  record Proc(Pattern parameter, Expression command, Span span) implements Expression {}

  /** {@code arrow -< input}, in either direction; higher-order is {@code -<<}. */
  record ArrowApplication(Expression arrow, Expression input, boolean higherOrder, Span span)
      implements Expression {}

  /** {@code (| operator command ... |)}. */
  record ArrowForm(Expression operator, List<Expression> commands, Span span)
      implements Expression {}

  /** A splice or quasi-quote. */
  record Spliced(Splice splice, Span span) implements Expression {}

  /**
   * A Template Haskell quotation.
   *
   * @param body an expression, a pattern, a type, or {@link Bindings} for declarations
   */
  record Quotation(Node body, boolean typed, Span span) implements Expression {}

  /** {@code 'name} or {@code ''Name}. */
  record NameQuotation(Identifier name, boolean ofType, Span span) implements Expression {}

  /** Text that did not parse and has been reported, with the expressions in it that did. */
  record Invalid(List<Expression> parts, Span span) implements Expression {}
}
