package dev.thrush.syntax.lex;

import dev.thrush.report.SyntaxCode;
import dev.thrush.syntax.Extension;
import org.jspecify.annotations.Nullable;

/**
 * A mistake inside one token.
 *
 * @param replacement text for the range that may cure it
 * @param extension an extension that would cure it
 */
public record LexicalProblem(
    SyntaxCode code,
    int start,
    int end,
    String message,
    @Nullable String replacement,
    @Nullable Extension extension) {
  static LexicalProblem of(int start, int end, String message) {
    return new LexicalProblem(SyntaxCode.LEXICAL_ERROR, start, end, message, null, null);
  }

  LexicalProblem curedBy(String text) {
    return new LexicalProblem(code, start, end, message, text, extension);
  }
}
