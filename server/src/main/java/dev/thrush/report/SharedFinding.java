package dev.thrush.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Marks a finding that several declarations each make, since each is checked alone: two instances
 * that clash, for example. Findings with the same code and key are one.
 *
 * @param remark what to say at each place but the first
 */
public record SharedFinding(String key, String remark) implements Detail {
  private static final int MOST_RELATED = 8;

  /** Keeps the first of each shared finding, with the others as its related places. */
  public static List<Diagnostic> merge(List<Diagnostic> inSourceOrder) {
    List<Diagnostic> merged = new ArrayList<>(inSourceOrder.size());
    Map<String, Integer> firsts = new HashMap<>();
    for (Diagnostic diagnostic : inSourceOrder) {
      if (diagnostic.detail() instanceof SharedFinding shared) {
        Integer first = firsts.putIfAbsent(diagnostic.code().id() + shared.key, merged.size());
        if (first != null) {
          Diagnostic kept = merged.get(first);
          if (kept.related().size() < MOST_RELATED) {
            merged.set(first, kept.withRelated(diagnostic.span(), shared.remark));
          }
          continue;
        }
      }
      merged.add(diagnostic);
    }
    return merged;
  }
}
