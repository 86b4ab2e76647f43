package dev.thrush.syntax.lex;

import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.tree.Constant;
import org.jspecify.annotations.Nullable;

/**
 * A token with all that the parser needs of it. Offsets count in the preprocessed text.
 *
 * @param column from 1, with tab stops every 8 columns; 0 at the end of the file
 * @param startsLine whether only space and comments precede it on its line
 * @param text a name less its qualifier, a pragma's keyword in capitals, or the letter of a quote
 * @param problem what is wrong with it; unless its kind is ERROR, the parser can still use it
 */
public record Lexeme(
    TokenKind kind,
    int start,
    int end,
    int column,
    boolean startsLine,
    String qualifier,
    String text,
    @Nullable Constant constant,
    @Nullable LexicalProblem problem) {
  /**
   * Whether this is the given unqualified variable, as the words with a meaning in one place are.
   */
  public boolean isWord(String word) {
    return kind == TokenKind.VARIABLE && text.equals(word) && qualifier.isEmpty();
  }

  /** Whether this is the given unqualified operator. */
  public boolean isOperator(String symbol) {
    return kind.category() == TokenKind.Category.OPERATOR
        && text.equals(symbol)
        && qualifier.isEmpty();
  }

  public Lexeme inColumn(int newColumn) {
    return new Lexeme(kind, start, end, newColumn, startsLine, qualifier, text, constant, problem);
  }

  /** How this changes the number of open brackets. */
  public int nesting() {
    if (kind.category() == TokenKind.Category.OPENING) {
      return 1;
    }
    return kind.category() == TokenKind.Category.CLOSING ? -1 : 0;
  }
}
