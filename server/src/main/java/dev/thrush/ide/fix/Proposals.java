package dev.thrush.ide.fix;

import dev.thrush.source.TextEdit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The untried fixes for one error. */
final class Proposals {
  private final Map<List<TextEdit>, Proposal> byEdits = new LinkedHashMap<>();

  /** A fix and its place on the scale of {@link Cost}. */
  record Proposal(int cost, Fix fix) {}

  void add(int cost, String title, TextEdit... edits) {
    add(cost, title, List.of(edits));
  }

  /** Edits that overlap are dropped here, so that no rule need check for that. */
  void add(int cost, String title, List<TextEdit> edits) {
    var fix = new Fix(title, edits);
    if (!edits.isEmpty() && areApart(fix.edits())) {
      byEdits.merge(
          fix.edits(), new Proposal(cost, fix), (old, added) -> old.cost() <= cost ? old : added);
    }
  }

  List<Proposal> cheapestFirst() {
    return byEdits.values().stream().sorted(Comparator.comparingInt(Proposal::cost)).toList();
  }

  static boolean areApart(List<TextEdit> sorted) {
    for (int index = 1; index < sorted.size(); index++) {
      if (sorted.get(index).range().start() < sorted.get(index - 1).range().end()) {
        return false;
      }
    }
    return true;
  }
}
