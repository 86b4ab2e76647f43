package dev.thrush.syntax.parse;

import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** The tokens with which each construct can begin. */
public final class Starters {
  static final Set<TokenKind> TYPE_ATOM =
      EnumSet.of(
          TokenKind.VARIABLE,
          TokenKind.CONSTRUCTOR,
          TokenKind.UNDERSCORE,
          TokenKind.INTEGER,
          TokenKind.CHARACTER,
          TokenKind.STRING,
          TokenKind.OPEN_PARENTHESIS,
          TokenKind.OPEN_BRACKET,
          TokenKind.OPEN_UNBOXED,
          TokenKind.PREFIX_BANG,
          TokenKind.PREFIX_TILDE,
          TokenKind.TICK,
          TokenKind.SPLICE,
          TokenKind.QUASI_QUOTE);

  /** An argument of a function, or with BlockArguments, a block. */
  static final Set<TokenKind> ARGUMENT =
      with(
          TYPE_ATOM,
          TokenKind.FRACTION,
          TokenKind.IMPLICIT_PARAMETER,
          TokenKind.LABEL,
          TokenKind.OPEN_BANANA,
          TokenKind.OPEN_QUOTE,
          TokenKind.OPEN_TYPED_QUOTE,
          TokenKind.PREFIX_MINUS,
          TokenKind.DOUBLE_TICK,
          TokenKind.TYPED_SPLICE,
          TokenKind.BACKSLASH,
          TokenKind.LET,
          TokenKind.IF,
          TokenKind.CASE,
          TokenKind.DO,
          TokenKind.MDO,
          TokenKind.PROC);

  /** Besides these, a minus sign starts an expression, and so all that may start with one. */
  static final Set<TokenKind> EXPRESSION = with(ARGUMENT, TokenKind.STATIC, TokenKind.OPEN_PRAGMA);

  static final Set<TokenKind> STATEMENT = with(EXPRESSION, TokenKind.REC);
  static final Set<TokenKind> CASES = with(EXPRESSION, TokenKind.BAR, TokenKind.RIGHT_ARROW);
  static final Set<TokenKind> CONSTRUCTOR =
      EnumSet.of(TokenKind.CONSTRUCTOR, TokenKind.OPEN_PARENTHESIS, TokenKind.OPEN_BRACKET);
  static final Set<TokenKind> EQUATION = with(TYPE_ATOM, TokenKind.DOT_DOT);
  static final Set<TokenKind> LOCAL =
      with(
          EXPRESSION,
          TokenKind.INFIX,
          TokenKind.INFIXL,
          TokenKind.INFIXR,
          TokenKind.PATTERN,
          TokenKind.PREFIX_PERCENT);
  static final Set<TokenKind> MEMBER =
      with(LOCAL, TokenKind.TYPE, TokenKind.DATA, TokenKind.NEWTYPE, TokenKind.DEFAULT);
  static final Set<TokenKind> TOP_LEVEL =
      with(
          MEMBER,
          TokenKind.CLASS,
          TokenKind.INSTANCE,
          TokenKind.DERIVING,
          TokenKind.FOREIGN,
          TokenKind.IMPORT);

  private Starters() {}

  /** Whether a token is a name, a literal or a closing bracket, which an argument could follow. */
  public static boolean isOperand(Lexeme token) {
    return switch (token.kind().category()) {
      case NAME, NUMBER, TEXT, CLOSING -> true;
      default -> token.kind() == TokenKind.UNDERSCORE;
    };
  }

  private static Set<TokenKind> with(Set<TokenKind> base, TokenKind... more) {
    Set<TokenKind> kinds = EnumSet.copyOf(base);
    Collections.addAll(kinds, more);
    return kinds;
  }
}
