package dev.thrush.ide.fix;

import dev.thrush.analysis.Finding;
import dev.thrush.ide.Document;
import dev.thrush.scope.Occurrence;
import dev.thrush.source.SourceText;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Token;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A run of lexemes in which the cause of an error may lie.
 *
 * @param costs for each lexeme, what its distance from the error adds to a proposal
 */
record Stretch(List<Token> tokens, List<Integer> costs) {
  private static final int MOST_TOKENS = 70;
  private static final int PER_LINE = 5;
  private static final int OWN_SIGNATURE = 14;
  private static final int OTHER_DECLARATION = 24;
  private static final int MOST_OTHERS = 5;

  /** The error's neighbourhood, then the declarations that give its names their types. */
  static List<Stretch> around(Mistake mistake) {
    Document document = mistake.document();
    List<Stretch> stretches = new ArrayList<>(List.of(near(mistake)));
    if (mistake.isSyntactic()) {
      return stretches;
    }
    mistake
        .signatures()
        .forEach(
            signature -> stretches.add(of(document, document.range(signature), OWN_SIGNATURE)));
    for (Finding.Related related : mistake.finding().related()) {
      stretches.add(of(document, linesOf(document.text(), related.range(), 0, 0), OWN_SIGNATURE));
    }
    usedNear(mistake).stream()
        .map(name -> definitionOf(mistake, name))
        .filter(Objects::nonNull)
        .distinct()
        .limit(MOST_OTHERS)
        .forEach(range -> stretches.add(of(document, range, OTHER_DECLARATION)));
    return stretches;
  }

  int size() {
    return tokens.size();
  }

  Token token(int index) {
    return tokens.get(index);
  }

  int cost(int index) {
    return costs.get(index);
  }

  private static Stretch near(Mistake mistake) {
    Document document = mistake.document();
    SourceText text = document.text();
    TextRange error = mistake.range();
    List<Token> all = document.lexemes(linesOf(text, error, mistake.isSyntactic() ? 6 : 3, 2));
    int first = 0;
    while (first + 1 < all.size() && all.get(first).range().end() <= error.start()) {
      first++;
    }
    int last = first;
    while (last + 1 < all.size() && all.get(last + 1).range().start() < error.end()) {
      last++;
    }
    int from = Math.max(0, first - MOST_TOKENS);
    int to = Math.min(all.size(), first + MOST_TOKENS);
    List<Integer> costs = new ArrayList<>();
    for (int index = from; index < to; index++) {
      int steps = Math.max(0, Math.max(first - index, index - last));
      int line = text.lineOf(all.get(index).range().start());
      int lines =
          Math.max(0, Math.max(text.lineOf(error.start()) - line, line - text.lineOf(error.end())));
      costs.add(Math.min(steps, 4) + Math.min(steps / 4, 6) + PER_LINE * Math.min(lines, 3));
    }
    return new Stretch(all.subList(from, to), costs);
  }

  private static Stretch of(Document document, TextRange range, int cost) {
    List<Token> tokens = document.lexemes(range).stream().limit(MOST_TOKENS).toList();
    return new Stretch(tokens, Collections.nCopies(tokens.size(), cost));
  }

  private static List<Name> usedNear(Mistake mistake) {
    Document document = mistake.document();
    int start = mistake.range().start();
    TextRange lines = linesOf(document.text(), mistake.range(), 0, 0);
    return document.occurrencesAround(start).stream()
        .filter(use ->
            use.role() != Occurrence.Role.BINDER && lines.touches(document.range(use.identifier())))
        .sorted(
            Comparator.comparingInt(
                use -> Math.abs(document.range(use.identifier()).start() - start)))
        .map(Occurrence::name)
        .toList();
  }

  /** A name's signature, or else the line that defines it, if this module has either. */
  private static @Nullable TextRange definitionOf(Mistake mistake, Name name) {
    Document document = mistake.document();
    Declaration.Signature signature = document.signatureOf(name);
    if (signature != null) {
      return document.range(signature);
    }
    TextRange binder = document.binderOf(name);
    return binder == null ? null : linesOf(document.text(), binder, 0, 0);
  }

  private static TextRange linesOf(SourceText text, TextRange range, int above, int below) {
    int first = text.lineOf(range.start());
    int last = Math.min(text.lineOf(range.end()), first + MOST_TOKENS);
    return new TextRange(
        text.lineStart(Math.max(0, first - above)),
        text.lineEnd(Math.min(text.lineCount() - 1, last + below)));
  }
}
