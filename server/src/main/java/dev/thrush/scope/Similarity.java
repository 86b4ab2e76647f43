package dev.thrush.scope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Collects the names that a misspelt one may have been meant as. */
final class Similarity {
  private static final int MOST = 8;

  private final String written;
  private final int limit;
  private final List<Near> found = new ArrayList<>();

  private record Near(String replacement, int cost) {}

  Similarity(String written) {
    this.written = written;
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
    int cost = text.equalsIgnoreCase(written) ? 0 : distance(written, text);
    if (cost <= limit) {
      found.add(new Near(replacement, cost));
    }
  }

  List<String> best() {
    return found.stream()
        .sorted(Comparator.comparingInt(Near::cost))
        .map(Near::replacement)
        .distinct()
        .limit(MOST)
        .toList();
  }

  /** Insertions, deletions, replacements and swaps of neighbours each count as one. */
  private static int distance(String from, String to) {
    int[] older = new int[to.length() + 1];
    int[] previous = new int[to.length() + 1];
    int[] row = new int[to.length() + 1];
    Arrays.setAll(previous, column -> column);
    for (int i = 1; i <= from.length(); i++) {
      row[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int replace = previous[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      int[] spare = older;
      older = previous;
      previous = row;
      row = spare;
    }
    return previous[to.length()];
  }
}
