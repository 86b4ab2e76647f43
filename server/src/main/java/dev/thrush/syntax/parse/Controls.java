package dev.thrush.syntax.parse;

import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.GuardedBody;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Pattern;
import java.util.ArrayList;
import java.util.List;

/** Expressions that open with a keyword or a backslash, other than {@code do}. */
final class Controls extends Area {
  Controls(Grammar grammar) {
    super(grammar);
  }

  Expression lambda() {
    Lexeme backslash = cursor.advance();
    if (cursor.at(TokenKind.CASE)) {
      Lexeme keyword = cursor.advance();
      findings.require(Extension.LAMBDA_CASE, cursor.spanFrom(backslash), "`\\case`");
      return new Expression.LambdaCase(
          alternatives(backslash, keyword), cursor.spanFrom(backslash));
    }
    if (cursor.atWord("cases") && findings.has(Extension.LAMBDA_CASE)) {
      return lambdaCases(backslash);
    }
    List<Pattern> parameters = parameters();
    if (parameters.isEmpty()) {
      cursor.fail("a parameter");
    }
    cursor.expect(TokenKind.RIGHT_ARROW, backslash);
    return new Expression.Lambda(
        parameters, grammar.expressions.expression(), cursor.spanFrom(backslash));
  }

  Expression let() {
    Lexeme keyword = cursor.advance();
    return letBody(keyword, grammar.declarations.local(keyword));
  }

  /** The rest of a let expression whose bindings have been read. */
  Expression letBody(Lexeme keyword, Bindings bindings) {
    cursor.expect(TokenKind.IN, keyword);
    return new Expression.Let(bindings, grammar.expressions.expression(), cursor.spanFrom(keyword));
  }

  Expression conditional() {
    Lexeme keyword = cursor.advance();
    if (cursor.token().kind() == TokenKind.BAR || cursor.at(TokenKind.OPEN_BRACE)) {
      return multiWayIf(keyword);
    }
    Expression condition = grammar.expressions.expression();
    boolean separated = separatorBefore(TokenKind.THEN);
    cursor.expect(TokenKind.THEN, keyword);
    Expression whenTrue = grammar.expressions.expression();
    separated |= separatorBefore(TokenKind.ELSE);
    cursor.expect(TokenKind.ELSE, keyword);
    Expression whenFalse = grammar.expressions.expression();
    Span span = cursor.spanFrom(keyword);
    if (separated) {
      findings.require(
          Extension.DO_AND_IF_THEN_ELSE,
          span,
          "a `then` or `else` that is not indented further than its `if`");
    }
    return new Expression.If(condition, whenTrue, whenFalse, span);
  }

  Expression caseOf() {
    Lexeme keyword = cursor.advance();
    Expression scrutinee = grammar.expressions.expression();
    Lexeme of = cursor.token();
    cursor.expect(TokenKind.OF, keyword);
    return new Expression.Case(scrutinee, alternatives(keyword, of), cursor.spanFrom(keyword));
  }

  Expression procedure() {
    Lexeme keyword = cursor.advance();
    Pattern parameter = grammar.patterns.convert(grammar.expressions.argument());
    cursor.expect(TokenKind.RIGHT_ARROW, keyword);
    return new Expression.Proc(
        parameter, grammar.expressions.expression(), cursor.spanFrom(keyword));
  }

  Expression arrowForm() {
    Lexeme opener = cursor.advance();
    Expression operator = grammar.expressions.argument();
    List<Expression> commands = new ArrayList<>();
    while (Starters.ARGUMENT.contains(cursor.kind())) {
      commands.add(grammar.expressions.argument());
    }
    cursor.expect(TokenKind.CLOSE_BANANA, opener);
    return new Expression.ArrowForm(operator, List.copyOf(commands), cursor.spanFrom(opener));
  }

  /** The or-pattern whose first alternative has been read, with a semicolon at the cursor. */
  Expression alternativesFrom(Expression first) {
    List<Expression> alternatives = new ArrayList<>(List.of(first));
    while (cursor.acceptSeparators()) {
      alternatives.add(grammar.expressions.expression());
    }
    return grammar.patterns.only(Patterns.Form.OR, alternatives, first.span().to(cursor.here()));
  }

  private List<Pattern> parameters() {
    List<Pattern> parameters = new ArrayList<>(2);
    while (cursor.at(TokenKind.PREFIX_AT) || Starters.ARGUMENT.contains(cursor.kind())) {
      Lexeme first = cursor.token();
      if (cursor.accept(TokenKind.PREFIX_AT)) {
        parameters.add(new Pattern.TypeArgument(grammar.typeAtoms.atom(), cursor.spanFrom(first)));
        findings.require(
            Extension.TYPE_ABSTRACTIONS, cursor.spanFrom(first), "a type parameter after `@`");
      } else {
        parameters.add(grammar.patterns.convert(grammar.expressions.argument()));
      }
    }
    return List.copyOf(parameters);
  }

  private List<Match> alternatives(Lexeme first, Lexeme keyword) {
    List<Match> alternatives = new ArrayList<>();
    for (Block block = new Block(grammar, keyword, Starters.EXPRESSION); block.hasItem(); ) {
      Lexeme start = cursor.token();
      Expression left = grammar.expressions.expression();
      if (cursor.atSeparator() && findings.has(Extension.OR_PATTERNS)) {
        left = alternativesFrom(left);
      }
      alternatives.add(alternative(start, List.of(grammar.patterns.convert(left))));
    }
    if (alternatives.isEmpty()) {
      findings.require(
          Extension.EMPTY_CASE, cursor.spanFrom(first), "a `case` with no alternatives");
    }
    return List.copyOf(alternatives);
  }

  private Expression lambdaCases(Lexeme backslash) {
    List<Match> alternatives = new ArrayList<>();
    for (Block block = new Block(grammar, cursor.advance(), Starters.CASES); block.hasItem(); ) {
      alternatives.add(alternative(cursor.token(), parameters()));
    }
    if (alternatives.isEmpty()) {
      findings.report(
          SyntaxCode.EMPTY_CASE_OFF,
          cursor.spanFrom(backslash),
          "`\\cases` needs at least one alternative");
    }
    return new Expression.LambdaCase(List.copyOf(alternatives), cursor.spanFrom(backslash));
  }

  private Match alternative(Lexeme first, List<Pattern> patterns) {
    return new Match(
        null,
        false,
        patterns,
        grammar.values.rightHandSide(TokenKind.RIGHT_ARROW),
        cursor.spanFrom(first));
  }

  private Expression multiWayIf(Lexeme keyword) {
    findings.require(Extension.MULTI_WAY_IF, cursor.span(keyword), "an `if` with guards");
    Lexeme brace = cursor.at(TokenKind.OPEN_BRACE) ? cursor.enterBraces() : null;
    boolean laidOut = brace == null && cursor.at(TokenKind.BAR);
    if (laidOut) {
      cursor.enterLayout(keyword);
    }
    List<GuardedBody> branches = new ArrayList<>();
    do {
      branches.add(grammar.values.guarded(TokenKind.RIGHT_ARROW));
    } while (cursor.at(TokenKind.BAR));
    if (brace != null) {
      cursor.leaveBraces(brace);
    } else if (laidOut) {
      cursor.leave();
    }
    return new Expression.MultiWayIf(List.copyOf(branches), cursor.spanFrom(keyword));
  }

  private boolean separatorBefore(TokenKind keyword) {
    boolean found =
        cursor.atSeparator()
            && cursor.peek(cursor.at(TokenKind.SEMICOLON) ? 1 : 0).kind() == keyword;
    if (found) {
      cursor.advance();
    }
    return found;
  }
}
