package dev.thrush.syntax.parse;

import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Boxity;
import dev.thrush.syntax.tree.Identifier;

/** Names in their plain, parenthesised and backquoted forms. After a failure a name is empty. */
final class Names {
  private final Cursor cursor;

  Names(Cursor cursor) {
    this.cursor = cursor;
  }

  static boolean isOperator(TokenKind kind) {
    return kind == TokenKind.VARIABLE_OPERATOR || kind == TokenKind.CONSTRUCTOR_OPERATOR;
  }

  /** The name of the tuple constructor with so many elements. */
  static String tuple(Boxity boxity, int arity) {
    String commas = ",".repeat(Math.max(arity - 1, 0));
    return boxity == Boxity.BOXED ? "(" + commas + ")" : "(#" + commas + "#)";
  }

  /** The current token, whatever it is, as a name. */
  Identifier take() {
    return of(cursor.advance());
  }

  Identifier of(Lexeme lexeme) {
    return new Identifier(lexeme.qualifier(), lexeme.text(), cursor.span(lexeme));
  }

  /** {@code name} or {@code (+)}. */
  Identifier variable() {
    return either(
        TokenKind.VARIABLE, TokenKind.VARIABLE_OPERATOR, "a name that starts with a small letter");
  }

  /** {@code Name} or {@code (:+)}. */
  Identifier constructor() {
    return either(
        TokenKind.CONSTRUCTOR,
        TokenKind.CONSTRUCTOR_OPERATOR,
        "a name that starts with a capital letter");
  }

  /** {@code Name}, or any operator in parentheses. */
  Identifier typeConstructor() {
    return cursor.at(TokenKind.OPEN_PARENTHESIS)
            && cursor.peek(1).kind() == TokenKind.VARIABLE_OPERATOR
        ? variable()
        : constructor();
  }

  Identifier variableOrConstructor() {
    return atConstructor() ? constructor() : variable();
  }

  boolean atConstructor() {
    return cursor.at(TokenKind.CONSTRUCTOR)
        || (cursor.at(TokenKind.OPEN_PARENTHESIS)
            && cursor.peek(1).kind() == TokenKind.CONSTRUCTOR_OPERATOR);
  }

  /** Whether an operator stands alone in parentheses at the cursor. */
  boolean atParenthesizedOperator() {
    return cursor.at(TokenKind.OPEN_PARENTHESIS)
        && isOperator(cursor.peek(1).kind())
        && cursor.peek(2).kind() == TokenKind.CLOSE_PARENTHESIS;
  }

  boolean atInfix() {
    return isOperator(cursor.kind()) || cursor.at(TokenKind.BACKQUOTE);
  }

  /** Whether the operator or backquoted name at the cursor is a constructor. */
  boolean infixIsConstructor() {
    return cursor.at(TokenKind.CONSTRUCTOR_OPERATOR)
        || (cursor.at(TokenKind.BACKQUOTE) && cursor.peek(1).kind() == TokenKind.CONSTRUCTOR);
  }

  /** {@code +} or {@code `name`}. */
  Identifier infix() {
    if (isOperator(cursor.kind())) {
      return take();
    }
    Lexeme opener = cursor.token();
    if (!cursor.accept(TokenKind.BACKQUOTE)) {
      return missing("an operator");
    }
    boolean named =
        cursor.at(TokenKind.VARIABLE)
            || cursor.at(TokenKind.CONSTRUCTOR)
            || cursor.at(TokenKind.UNDERSCORE);
    Identifier name = named ? take() : missing("a name");
    cursor.expect(TokenKind.BACKQUOTE, opener);
    return name;
  }

  Identifier typeVariable() {
    return atTypeVariable() ? take() : missing("a type variable");
  }

  boolean atTypeVariable() {
    Lexeme token = cursor.token();
    return cursor.at(TokenKind.VARIABLE)
        && token.qualifier().isEmpty()
        && !token.text().equals("forall")
        && !token.text().equals("family")
        && !token.text().equals("role");
  }

  /** A module's name, whose text is the whole dotted name. */
  Identifier module() {
    if (!cursor.at(TokenKind.CONSTRUCTOR)) {
      return missing("a module name");
    }
    Identifier name = take();
    return new Identifier("", name.written(), name.span());
  }

  Identifier missing(String wanted) {
    cursor.fail(wanted);
    return new Identifier("", "", cursor.here());
  }

  private Identifier either(TokenKind word, TokenKind operator, String wanted) {
    if (cursor.at(word)) {
      return take();
    }
    Lexeme opener = cursor.token();
    if (!cursor.accept(TokenKind.OPEN_PARENTHESIS)) {
      return missing(wanted);
    }
    Identifier name = cursor.at(operator) ? take() : missing("an operator");
    cursor.expect(TokenKind.CLOSE_PARENTHESIS, opener);
    return name;
  }
}
