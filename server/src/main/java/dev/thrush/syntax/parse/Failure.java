package dev.thrush.syntax.parse;

import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import org.jspecify.annotations.Nullable;

/**
 * The point at which no rule of the grammar could go on, which is where GHC reports a parse error.
 *
 * @param index of the token there
 * @param seen that token's kind, or the semicolon or brace that layout put before it
 * @param wanted what could have come, in words
 * @param expected the one token that had to come, if there is one
 * @param opener the bracket or keyword that the expected token belongs to
 */
public record Failure(
    int index,
    TokenKind seen,
    String wanted,
    @Nullable TokenKind expected,
    @Nullable Lexeme opener) {
  /** Whether it was a line's indentation, or the end of the file, that cut the construct short. */
  public boolean isAtLayout() {
    return seen == TokenKind.NEXT_ITEM
        || seen == TokenKind.END_OF_BLOCK
        || seen == TokenKind.END_OF_FILE;
  }
}
