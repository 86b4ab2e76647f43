package dev.thrush.syntax.recover;

import dev.thrush.report.Detail;
import dev.thrush.report.Diagnostic;
import dev.thrush.source.TextEdit;
import dev.thrush.syntax.SyntaxFix;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.lex.Lexeme;
import java.util.ArrayList;
import java.util.List;

/**
 * The places where a string that runs to the end of its line may have been meant to end or begin.
 */
final class UnclosedStrings {
  private static final int MAX_PLACES = 12;

  private UnclosedStrings() {}

  static Diagnostic withFixes(Diagnostic error, Site site) {
    String text = site.text(site.token);
    if (!text.startsWith("\"") || error.detail() != Detail.NONE) {
      return error;
    }
    List<Integer> places = new ArrayList<>();
    for (int length = text.length(); length > 0 && places.size() < MAX_PLACES; length--) {
      if (length == text.length() || " )],".indexOf(text.charAt(length)) >= 0) {
        places.add(site.token.start() + length);
      }
    }
    // When an earlier string on the line lacks its end, the last quote only seems to open one.
    for (int index = site.lineStart(site.failure.index()); index < site.failure.index(); index++) {
      Lexeme earlier = site.tokens.get(index);
      for (int offset = earlier.start() + 1;
          earlier.kind() == TokenKind.STRING
              && offset < earlier.end()
              && places.size() < 2 * MAX_PLACES;
          offset++) {
        if (" )],".indexOf(site.trials.input().text().charAt(offset)) >= 0) {
          places.add(offset);
        }
      }
    }
    for (int place : places) {
      site.offer(
          Repair.of(
              "Close the string", TextEdit.insertion(place, "\""), site.token, error.message()));
    }
    return site.repairs().isEmpty()
        ? error
        : error.withDetail(
            new SyntaxFix(
                site.repairs().stream()
                    .map(repair -> repair.candidate(site.trials.spans()))
                    .toList()));
  }
}
