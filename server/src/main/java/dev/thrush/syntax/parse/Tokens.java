package dev.thrush.syntax.parse;

import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.lex.Lexer;
import java.util.Arrays;
import java.util.List;

/** The tokens of one top-level item and what follows it, lexed as they are asked for. */
public final class Tokens {
  private final Lexer lexer;
  private final Recovery recovery;
  private Lexeme[] lexemes = new Lexeme[32];
  private int count;
  private int shift;

  public Tokens(Lexer lexer, Recovery recovery) {
    this.lexer = lexer;
    this.recovery = recovery;
  }

  public Lexeme get(int index) {
    while (index >= count) {
      Lexeme lexeme = lexer.next();
      if (lexeme.start() == recovery.offset()
          && recovery.action() == Recovery.Action.INSERT_WHERE
          && count > 0) {
        Lexeme before = lexemes[count - 1];
        add(
            new Lexeme(
                TokenKind.WHERE,
                before.end(),
                before.end(),
                before.column(),
                false,
                "",
                "where",
                null,
                null));
      }
      if (lexeme.startsLine()) {
        shift = lexeme.start() == recovery.offset() ? recovery.shift() : 0;
      }
      add(shift == 0 ? lexeme : lexeme.inColumn(lexeme.column() + shift));
    }
    return lexemes[index];
  }

  public TokenKind kind(int index) {
    return get(index).kind();
  }

  /** The tokens from one index up to another. */
  public List<Lexeme> between(int from, int to) {
    get(to);
    return Arrays.asList(Arrays.copyOfRange(lexemes, from, to));
  }

  /** Whether a top-level declaration can start at a token. */
  public boolean startsDeclaration(int index) {
    if (kind(index) == TokenKind.DERIVING) {
      Lexeme next = get(index + 1);
      return next.kind() == TokenKind.INSTANCE
          || next.isWord("via")
          || kind(index + 2) == TokenKind.INSTANCE;
    }
    return Starters.TOP_LEVEL.contains(kind(index))
        || (get(index).isOperator("-") && kind(index + 1) == TokenKind.INTEGER);
  }

  public Lexer lexer() {
    return lexer;
  }

  private void add(Lexeme lexeme) {
    if (count == lexemes.length) {
      lexemes = Arrays.copyOf(lexemes, count * 4);
    }
    lexemes[count++] = lexeme;
  }
}
