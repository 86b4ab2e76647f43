package dev.thrush.syntax.parse;

import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * What can be kept of text that the parser skips after a failure, so that one mistake is one error.
 */
final class Salvage {
  private static final int MAX_PARTS = 500;

  private Salvage() {}

  /** Skips the rest of the innermost block's item. */
  static void skipItem(Cursor cursor) {
    skipUntil(cursor, Set.of());
  }

  /**
   * Skips to a token of one of the given kinds, and recovers there; or else to the end of the item,
   * where the cursor stays failed.
   */
  static void skipUntil(Cursor cursor, Set<TokenKind> stops) {
    int braces = 0;
    while (cursor.inItem()) {
      TokenKind kind = cursor.token().kind();
      if (cursor.indent() == Start.BRACES
          && braces == 0
          && (kind == TokenKind.SEMICOLON || kind == TokenKind.CLOSE_BRACE)) {
        return;
      }
      if (stops.contains(kind)) {
        cursor.recover();
        return;
      }
      if (kind == TokenKind.OPEN_BRACE || kind == TokenKind.CLOSE_BRACE) {
        braces += cursor.token().nesting();
      }
      cursor.skip();
    }
  }

  /** A partial expression together with the names in the rest of its item. */
  static Expression restOf(Expression partial, Grammar grammar) {
    return restOf(partial, grammar, Set.of());
  }

  /** The same, up to a token at which parsing can go on. */
  static Expression restOf(Expression partial, Grammar grammar, Set<TokenKind> stops) {
    Cursor cursor = grammar.cursor;
    int from = cursor.index();
    skipUntil(cursor, stops);
    List<Expression> parts = new ArrayList<>(List.of(partial));
    parts.addAll(usedNames(cursor.tokens().between(from, cursor.index()), grammar.names));
    return new Expression.Invalid(List.copyOf(parts), partial.span().to(cursor.here()));
  }

  /** The declaration that began at an index and failed before it had a shape. */
  static Declaration declaration(int from, Grammar grammar) {
    Cursor cursor = grammar.cursor;
    if (cursor.failed()) {
      skipItem(cursor);
    }
    List<Lexeme> tokens = cursor.tokens().between(from, cursor.index());
    List<Identifier> defined = new ArrayList<>();
    List<Lexeme> used = new ArrayList<>(tokens);
    Set<Lexeme> binders = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Lexeme name : ApparentBinders.of(tokens)) {
      defined.add(grammar.names.of(name));
      binders.add(name);
    }
    used.removeIf(binders::contains);
    return new Declaration.Invalid(
        List.copyOf(defined),
        usedNames(used, grammar.names),
        cursor.spanFrom(cursor.tokens().get(from)));
  }

  private static List<Expression> usedNames(List<Lexeme> tokens, Names names) {
    List<Expression> parts = new ArrayList<>();
    for (Lexeme token : tokens.subList(0, Math.min(tokens.size(), MAX_PARTS))) {
      Identifier name = names.of(token);
      if (token.kind() == TokenKind.VARIABLE || token.kind() == TokenKind.VARIABLE_OPERATOR) {
        parts.add(new Expression.Variable(name, name.span()));
      } else if (token.kind() == TokenKind.CONSTRUCTOR
          || token.kind() == TokenKind.CONSTRUCTOR_OPERATOR) {
        parts.add(new Expression.Constructor(name, name.span()));
      }
    }
    return List.copyOf(parts);
  }
}
