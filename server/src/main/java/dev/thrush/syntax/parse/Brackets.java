package dev.thrush.syntax.parse;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.SyntaxFix;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Boxity;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Statement;
import dev.thrush.syntax.tree.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Expressions in parentheses and square brackets: sections, tuples, sums, lists and comprehensions.
 */
final class Brackets extends Area {
  /** How far to look for an arrow that makes a required type argument of a parenthesis. */
  private static final int TYPE_LOOKAHEAD = 200;

  /** The first token of the innermost element being read. */
  private @Nullable Lexeme elementStart;

  /** The last section read that has not been given its parentheses. */
  private @Nullable Expression bareSection;

  Brackets(Grammar grammar) {
    super(grammar);
  }

  /**
   * Whether the operators that began at a token end in a left section, if the follower comes next.
   */
  boolean endsSection(Lexeme first, Lexeme follower) {
    TokenKind kind = follower.kind();
    return first == elementStart
        && (kind == TokenKind.CLOSE_PARENTHESIS
            || kind == TokenKind.COMMA
            || kind == TokenKind.CLOSE_BRACKET);
  }

  Expression parenthesized() {
    Lexeme opener = cursor.token();
    if (names.atParenthesizedOperator()) {
      boolean constructor = names.atConstructor();
      Identifier name = names.variableOrConstructor();
      Span span = cursor.spanFrom(opener);
      return constructor
          ? new Expression.Constructor(name, span)
          : new Expression.Variable(name, span);
    }
    cursor.advance();
    if (cursor.accept(TokenKind.CLOSE_PARENTHESIS)) {
      return builtIn("()", opener);
    }
    if (cursor.at(TokenKind.PREFIX_DOT)) {
      return projection(opener);
    }
    Expression first =
        cursor.at(TokenKind.COMMA) ? new Expression.Missing(cursor.here()) : sectionOrElement();
    if (cursor.at(TokenKind.COMMA)) {
      return tuple(opener, Boxity.BOXED, checked(first));
    }
    if (cursor.at(TokenKind.SEMICOLON) && findings.has(Extension.OR_PATTERNS)) {
      first = grammar.controls.alternativesFrom(first);
    }
    cursor.expect(TokenKind.CLOSE_PARENTHESIS, opener);
    Span span = cursor.spanFrom(opener);
    if (first == bareSection && first instanceof Expression.LeftSection section) {
      return new Expression.LeftSection(section.operand(), section.operator(), span);
    }
    if (first == bareSection && first instanceof Expression.RightSection section) {
      return new Expression.RightSection(section.operator(), section.operand(), span);
    }
    return new Expression.Parenthesized(first, span);
  }

  Expression unboxed() {
    Lexeme opener = cursor.advance();
    if (cursor.accept(TokenKind.CLOSE_UNBOXED)) {
      return new Expression.Tuple(Boxity.UNBOXED, List.of(), cursor.spanFrom(opener));
    }
    int before = bars();
    Expression first =
        before == 0 && cursor.at(TokenKind.COMMA)
            ? new Expression.Missing(cursor.here())
            : element();
    int after = bars();
    if (before + after == 0) {
      return tuple(opener, Boxity.UNBOXED, first);
    }
    cursor.expect(TokenKind.CLOSE_UNBOXED, opener);
    return new Expression.UnboxedSum(before, before + after + 1, first, cursor.spanFrom(opener));
  }

  Expression list() {
    Lexeme opener = cursor.advance();
    if (cursor.accept(TokenKind.CLOSE_BRACKET)) {
      return builtIn("[]", opener);
    }
    Expression first = element();
    if (cursor.accept(TokenKind.BAR)) {
      List<Statement> statements = grammar.statements.comprehension();
      cursor.expect(TokenKind.CLOSE_BRACKET, opener);
      return new Expression.Comprehension(first, statements, cursor.spanFrom(opener));
    }
    List<Expression> elements = new ArrayList<>(4);
    elements.add(first);
    while (cursor.accept(TokenKind.COMMA)) {
      elements.add(element());
    }
    if (elements.size() <= 2 && cursor.accept(TokenKind.DOT_DOT)) {
      Expression last =
          cursor.at(TokenKind.CLOSE_BRACKET) ? null : grammar.expressions.expression();
      cursor.expect(TokenKind.CLOSE_BRACKET, opener);
      return new Expression.Sequence(
          first, elements.size() == 2 ? elements.get(1) : null, last, cursor.spanFrom(opener));
    }
    cursor.expect(TokenKind.CLOSE_BRACKET, opener);
    return new Expression.ListOf(List.copyOf(elements), cursor.spanFrom(opener));
  }

  /** An element of a tuple, list or record, which may be a view pattern. */
  Expression element() {
    return checked(sectionOrElement());
  }

  /** A section that this gives does not yet have its parentheses in its span. */
  private Expression sectionOrElement() {
    Lexeme outer = elementStart;
    elementStart = cursor.token();
    Expression element = findings.has(Extension.REQUIRED_TYPE_ARGUMENTS) ? typeArgument() : null;
    if (element == null) {
      element = termElement();
    }
    elementStart = outer;
    return element;
  }

  private Expression termElement() {
    Lexeme first = cursor.token();
    Expressions expressions = grammar.expressions;
    if (names.atInfix() && (!cursor.atOperator("-") || findings.has(Extension.LEXICAL_NEGATION))) {
      bareSection =
          new Expression.RightSection(
              expressions.operator(), expressions.operators(), cursor.spanFrom(first));
      return bareSection;
    }
    Expression left = expressions.operators();
    if (names.atInfix()) {
      bareSection =
          new Expression.LeftSection(left, expressions.operator(), cursor.spanFrom(first));
      return bareSection;
    }
    Expression whole = expressions.finish(first, left);
    if (!cursor.accept(TokenKind.RIGHT_ARROW)) {
      return whole;
    }
    cursor.descend();
    Expression inner = element();
    cursor.ascend(1);
    return grammar.patterns.only(Patterns.Form.VIEW, List.of(whole, inner), cursor.spanFrom(first));
  }

  private @Nullable Expression typeArgument() {
    Lexeme first = cursor.token();
    if (cursor.accept(TokenKind.TYPE)) {
      findings.require(
          Extension.EXPLICIT_NAMESPACES, cursor.span(first), "`type` in an expression or pattern");
      return new Expression.EmbeddedType(grammar.types.annotated(), cursor.spanFrom(first));
    }
    TypeSyntax type = looksLikeType() ? cursor.attempt(grammar.types::annotated) : null;
    return type == null ? null : new Expression.EmbeddedType(type, type.span());
  }

  private boolean looksLikeType() {
    if (cursor.atWord("forall")) {
      return true;
    }
    boolean mayBeView = findings.has(Extension.VIEW_PATTERNS) && !cursor.at(TokenKind.CONSTRUCTOR);
    int depth = 0;
    for (int ahead = 0; ahead < TYPE_LOOKAHEAD && depth >= 0 && !cursor.failed(); ahead++) {
      Lexeme token = cursor.peek(ahead);
      depth += token.nesting();
      if (depth == 0
          && (token.kind() == TokenKind.DOUBLE_ARROW
              || (token.kind() == TokenKind.RIGHT_ARROW && !mayBeView))) {
        return true;
      }
      if (depth == 0
          && (token.kind() == TokenKind.DOUBLE_COLON
              || token.kind() == TokenKind.COMMA
              || token.kind().category() == TokenKind.Category.KEYWORD)) {
        return false;
      }
    }
    return false;
  }

  private Expression checked(Expression element) {
    if (element == bareSection) {
      findings.reject(
          Diagnostic.of(
                  SyntaxCode.BARE_SECTION,
                  element.span(),
                  "this operator lacks an operand; a section needs parentheses of its own")
              .withDetail(
                  new SyntaxFix(List.of(SyntaxFix.Candidate.parenthesize(element.span())))));
      return new Expression.Invalid(List.of(element), element.span());
    }
    return element;
  }

  private Expression tuple(Lexeme opener, Boxity boxity, Expression first) {
    List<Expression> elements = new ArrayList<>(4);
    elements.add(first);
    TokenKind closer =
        boxity == Boxity.BOXED ? TokenKind.CLOSE_PARENTHESIS : TokenKind.CLOSE_UNBOXED;
    int missing = first instanceof Expression.Missing ? 1 : 0;
    while (cursor.accept(TokenKind.COMMA)) {
      boolean gap = cursor.at(TokenKind.COMMA) || cursor.at(closer);
      missing += gap ? 1 : 0;
      elements.add(gap ? new Expression.Missing(cursor.here()) : element());
    }
    cursor.expect(closer, opener);
    if (missing == elements.size()) {
      return builtIn(Names.tuple(boxity, missing), opener);
    }
    Span span = cursor.spanFrom(opener);
    if (missing > 0) {
      findings.require(Extension.TUPLE_SECTIONS, span, "a tuple with an element left out");
    }
    return new Expression.Tuple(boxity, List.copyOf(elements), span);
  }

  private Expression projection(Lexeme opener) {
    List<Identifier> fields = new ArrayList<>();
    cursor.advance();
    do {
      fields.add(names.variable());
    } while (cursor.accept(TokenKind.TIGHT_DOT));
    cursor.expect(TokenKind.CLOSE_PARENTHESIS, opener);
    if (cursor.failed()) {
      return new Expression.Invalid(List.of(), cursor.spanFrom(opener));
    }
    return new Expression.Projection(List.copyOf(fields), cursor.spanFrom(opener));
  }

  private int bars() {
    int count = 0;
    while (cursor.accept(TokenKind.BAR)) {
      count++;
    }
    return count;
  }

  private Expression builtIn(String name, Lexeme opener) {
    Span span = cursor.spanFrom(opener);
    return new Expression.Constructor(new Identifier("", name, span), span);
  }
}
