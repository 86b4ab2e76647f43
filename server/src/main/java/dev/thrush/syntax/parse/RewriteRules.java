package dev.thrush.syntax.parse;

import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Binders;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.syntax.tree.VariableBinder;
import java.util.ArrayList;
import java.util.List;

/** The RULES pragma. */
final class RewriteRules extends Area {
  RewriteRules(Grammar grammar) {
    super(grammar);
  }

  Declaration declaration() {
    Lexeme opener = cursor.advance();
    List<Declaration.Rule> rules = new ArrayList<>();
    cursor.acceptSeparators();
    while (cursor.at(TokenKind.STRING)) {
      rules.add(rule());
      if (!cursor.acceptSeparators()) {
        break;
      }
    }
    cursor.expect(TokenKind.CLOSE_PRAGMA, opener);
    return new Declaration.Rules(List.copyOf(rules), cursor.spanFrom(opener));
  }

  private Declaration.Rule rule() {
    Lexeme first = cursor.token();
    Pragmas pragmas = new Pragmas(grammar);
    String name = pragmas.string();
    if (atPhase()) {
      pragmas.skipPhase();
    }
    List<VariableBinder> typeBinders = null;
    List<Pattern> binders = binders();
    if (cursor.atWord("forall")) {
      typeBinders = binders.stream().map(RewriteRules::asTypeBinder).toList();
      binders = binders();
    }
    Expression left = grammar.expressions.operators();
    cursor.expect(TokenKind.EQUALS);
    return new Declaration.Rule(
        name, typeBinders, binders, left, grammar.expressions.expression(), cursor.spanFrom(first));
  }

  private boolean atPhase() {
    Lexeme inside = cursor.peek(1);
    return inside.kind() == TokenKind.INTEGER
        || inside.kind() == TokenKind.PREFIX_TILDE
        || inside.isOperator("~");
  }

  private List<Pattern> binders() {
    Lexeme keyword = cursor.token();
    if (!cursor.acceptWord("forall")) {
      return List.of();
    }
    List<Pattern> binders = new ArrayList<>();
    while (cursor.at(TokenKind.VARIABLE) || cursor.at(TokenKind.OPEN_PARENTHESIS)) {
      Lexeme first = cursor.token();
      boolean signed =
          !names.atParenthesizedOperator() && cursor.accept(TokenKind.OPEN_PARENTHESIS);
      Identifier name = names.variable();
      Pattern binder = new Pattern.Variable(name, name.span());
      if (signed) {
        cursor.expect(TokenKind.DOUBLE_COLON);
        TypeSyntax type = grammar.types.type();
        cursor.expect(TokenKind.CLOSE_PARENTHESIS, first);
        binder = new Pattern.Annotated(binder, type, cursor.spanFrom(first));
      }
      binders.add(binder);
    }
    grammar.types.expectDot(keyword);
    return List.copyOf(binders);
  }

  private static VariableBinder asTypeBinder(Pattern binder) {
    TypeSyntax kind = binder instanceof Pattern.Annotated annotated ? annotated.type() : null;
    return new VariableBinder(
        Binders.of(binder).getFirst(), kind, VariableBinder.Form.PLAIN, binder.span());
  }
}
