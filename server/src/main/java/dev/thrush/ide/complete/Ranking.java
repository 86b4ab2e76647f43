package dev.thrush.ide.complete;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Collects candidates with their scores, and gives the best of those that match what is typed. */
final class Ranking {
  /** More than any other consideration adds, so that what is typed always counts first. */
  private static final int MATCH_STEP = 1000;

  private static final int MOST_OFFERS = 150;

  private final Typed typed;
  private final Map<String, Entry> byKey = new HashMap<>();

  /** The offer is made only if it is among the best, since printing its type takes time. */
  private record Entry(String label, double score, Supplier<Offer> offer) {}

  Ranking(Typed typed) {
    this.typed = typed;
  }

  boolean matches(String label) {
    return typed.distanceTo(label) >= 0;
  }

  void add(String label, double score, Supplier<Offer> offer) {
    add(label, label, score, offer);
  }

  /** Of the candidates with one key, the best stays. */
  void add(String key, String label, double score, Supplier<Offer> offer) {
    int distance = typed.distanceTo(label);
    if (distance >= 0) {
      var entry = new Entry(label, score - distance * MATCH_STEP, offer);
      byKey.merge(key, entry, (old, added) -> old.score() >= added.score() ? old : added);
    }
  }

  void addWords(Collection<String> words, Offer.Sort sort, double score) {
    words.forEach(word -> add(word, score, () -> Offer.word(word, sort)));
  }

  boolean isCut() {
    return byKey.size() > MOST_OFFERS;
  }

  List<Offer> best() {
    return byKey.values().stream()
        .sorted(
            Comparator.comparingDouble(Entry::score)
                .reversed()
                .thenComparingInt(entry -> entry.label().length())
                .thenComparing(Entry::label))
        .limit(MOST_OFFERS)
        .map(entry -> entry.offer().get())
        .toList();
  }
}
