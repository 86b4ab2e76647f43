package dev.thrush.scope;

import dev.thrush.syntax.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Collects the names that a misspelt one may have been meant as. */
final class Similarity {
  private static final int MOST = 8;

  /** Generated code may have thousands of errors among thousands of names that all look alike. */
  private static final int COMPARISONS = 200;

  private final String written;
  private int compared;
  private final int limit;
  private final long letters;
  private final List<Near> found = new ArrayList<>();

  private record Near(String replacement, int cost) {}

  Similarity(String written) {
    this.written = written;
    this.letters = lettersOf(written);
    this.limit = Math.clamp((written.length() + 3L) / 4, 1, 3);
  }

  /** The texts that are close to one that was written, the closest first. */
  static List<String> among(String written, Collection<String> texts) {
    var similarity = new Similarity(written);
    for (String text : texts) {
      similarity.offer(text, text);
    }
    return similarity.best();
  }

  /** Considers a name; of two that are equally close, the one offered first wins. */
  void offer(String text, String replacement) {
    if (Math.abs(text.length() - written.length()) > limit
        || Words.isSymbolic(text) != Words.isSymbolic(written)) {
      return;
    }
    if (isExhausted() || Long.bitCount(letters ^ lettersOf(text)) > 2 * limit) {
      return;
    }
    compared++;
    int cost = text.equalsIgnoreCase(written) ? 0 : Spelling.distance(written, text);
    if (cost <= limit) {
      found.add(new Near(replacement, cost));
    }
  }

  boolean isExhausted() {
    return compared >= COMPARISONS;
  }

  List<String> best() {
    return found.stream()
        .sorted(Comparator.comparingInt(Near::cost))
        .map(Near::replacement)
        .distinct()
        .limit(MOST)
        .toList();
  }

  /** One edit changes at most two bits of this set, which rules most names out cheaply. */
  private static long lettersOf(String text) {
    long set = 0;
    for (int index = 0; index < text.length(); index++) {
      set |= 1L << Character.toLowerCase(text.charAt(index));
    }
    return set;
  }
}
