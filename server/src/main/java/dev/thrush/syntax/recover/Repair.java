package dev.thrush.syntax.recover;

import dev.thrush.source.TextEdit;
import dev.thrush.syntax.SyntaxFix;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.parse.Recovery;
import dev.thrush.syntax.parse.Spans;
import java.util.List;

/**
 * A change that makes a broken item parse, and the mistake that it implies.
 *
 * @param culprit the token at which the error is then shown
 */
record Repair(
    String title, List<TextEdit> edits, Lexeme culprit, String message, Recovery recovery) {
  static Repair of(String title, TextEdit edit, Lexeme culprit, String message) {
    return new Repair(title, List.of(edit), culprit, message, Recovery.NONE);
  }

  Repair recovering(Recovery.Action action, Lexeme at) {
    return new Repair(title, edits, culprit, message, new Recovery(action, at.start()));
  }

  SyntaxFix.Candidate candidate(Spans spans) {
    return new SyntaxFix.Candidate(
        title,
        edits.stream()
            .map(edit ->
                new SyntaxFix.Change(
                    spans.of(edit.range().start(), edit.range().end()), edit.replacement()))
            .toList());
  }
}
