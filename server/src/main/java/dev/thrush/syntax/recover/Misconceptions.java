package dev.thrush.syntax.recover;

import dev.thrush.syntax.TokenKind;
import org.jspecify.annotations.Nullable;

/**
 * Failures that show a wrong idea of what a declaration can say, which no small repair would cure.
 */
final class Misconceptions {
  private Misconceptions() {}

  /** The explanation of a failure, if it is one of these. */
  static @Nullable String of(Site site) {
    TokenKind declaration = site.tokens.kind(0);
    boolean data = declaration == TokenKind.DATA || declaration == TokenKind.NEWTYPE;
    TokenKind seen = site.failure.seen();
    if (declaration == TokenKind.TYPE && seen == TokenKind.BAR) {
      return "`type` only gives another name to one existing type, so it cannot have alternatives;"
          + " declare them with `data`, each with a constructor";
    }
    if ((data || declaration == TokenKind.TYPE) && seen == TokenKind.DOT_DOT) {
      return "a type cannot be a range of values; list constructors with `data`, or check the range"
          + " in a function that builds the value";
    }
    if (data && site.failure.wanted().equals("a constructor")) {
      return inPlaceOfConstructor(site);
    }
    if (data && seen == TokenKind.RIGHT_ARROW && site.firstEquals() < site.failure.index()) {
      return "a field whose type is a function needs parentheses, as in `(a -> b)`";
    }
    boolean nested =
        declaration == TokenKind.CLASS
            || declaration == TokenKind.INSTANCE
            || site.firstEquals() < site.failure.index();
    if (nested
        && site.token.startsLine()
        && site.token.column() > site.trials.topIndent() + 1
        && isTopLevelOnly(seen)
        && site.tokens.kind(site.failure.index() + 1) == TokenKind.CONSTRUCTOR) {
      return site.quoted(site.token)
          + " declarations can stand only at the top level, not inside another declaration";
    }
    if (site.failure.expected() == TokenKind.CLOSE_BRACE
        && seen == TokenKind.VARIABLE
        && site.previous().kind() == TokenKind.VARIABLE
        && site.tokens.kind(site.failure.index() + 1) == TokenKind.EQUALS) {
      return "a field cannot have parameters; to give it a function, write a lambda, as in `"
          + site.previous().text()
          + " = \\"
          + site.token.text()
          + " -> ...`";
    }
    return null;
  }

  private static @Nullable String inPlaceOfConstructor(Site site) {
    return switch (site.token.kind().category()) {
      case KEYWORD ->
          site.sees(TokenKind.DERIVING) || site.failure.isAtLayout()
              ? null
              : site.quoted(site.token)
                  + " is a keyword, so it cannot be a constructor; a data type lists names with"
                  + " capital letters, not the syntax that they stand for";
      case OPERATOR ->
          site.quoted(site.token)
              + " cannot be a constructor; use a name with a capital letter, such as `Plus`, or an"
              + " operator that starts with `:`";
      case NUMBER ->
          "a literal cannot be an alternative of a data type; each alternative is a constructor"
              + " with a name of its own";
      default -> null;
    };
  }

  private static boolean isTopLevelOnly(TokenKind keyword) {
    return switch (keyword) {
      case CLASS, INSTANCE, DATA, NEWTYPE, TYPE, IMPORT -> true;
      default -> false;
    };
  }
}
