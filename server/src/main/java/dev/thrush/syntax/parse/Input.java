package dev.thrush.syntax.parse;

import dev.thrush.syntax.Language;
import dev.thrush.syntax.lex.Lexer;
import dev.thrush.syntax.lex.Spellings;
import dev.thrush.syntax.preprocess.OffsetMap;

/**
 * The preprocessed text of a module, with all else that decides how it parses.
 *
 * @param map from offsets in this text to those of the file
 */
public record Input(
    String text, OffsetMap map, Language language, boolean boot, Spellings spellings) {
  public Input withLanguage(Language newLanguage) {
    return new Input(text, map, newLanguage, boot, spellings);
  }

  public Lexer lexerAt(Start start) {
    return new Lexer(text, language, spellings, start.offset(), start.column());
  }
}
