package dev.thrush.syntax.pieces;

import dev.thrush.source.Anchor;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a piece by its anchor. The versions of a module share one table of where each anchor once
 * stood, which is only a hint, so an edit costs nothing in proportion to the module.
 */
final class AnchorIndex {
  /** How many pieces may be added, replaced or removed before the table is made again. */
  private static final int MAX_CHANGES = 64;

  private final @Nullable IdentityHashMap<Anchor, Integer> inherited;
  private final IdentityHashMap<Anchor, Integer> recent;

  /** No piece has moved further from its hint. */
  private final int changes;

  private volatile @Nullable IdentityHashMap<Anchor, Integer> own;

  AnchorIndex() {
    this(null, new IdentityHashMap<>(0), 0);
  }

  private AnchorIndex(
      @Nullable IdentityHashMap<Anchor, Integer> inherited,
      IdentityHashMap<Anchor, Integer> recent,
      int changes) {
    this.inherited = inherited;
    this.recent = recent;
    this.changes = changes;
  }

  /**
   * The index after fresh pieces were put at an index, and those after them moved by a distance.
   */
  AnchorIndex after(int from, List<Piece> fresh, int moved) {
    IdentityHashMap<Anchor, Integer> table = inherited != null ? inherited : own;
    int total = changes + fresh.size() + Math.abs(moved);
    if (table == null || total > MAX_CHANGES) {
      return new AnchorIndex();
    }
    IdentityHashMap<Anchor, Integer> added = new IdentityHashMap<>(recent);
    for (int index = 0; index < fresh.size(); index++) {
      added.put(fresh.get(index).anchor(), from + index);
    }
    return new AnchorIndex(table, added, total);
  }

  int find(Anchor anchor, Piece[] pieces) {
    Integer hint = recent.get(anchor);
    if (hint == null) {
      hint = table(pieces).get(anchor);
    }
    for (int distance = 0; hint != null && distance <= changes; distance++) {
      if (holds(pieces, hint + distance, anchor)) {
        return hint + distance;
      }
      if (holds(pieces, hint - distance, anchor)) {
        return hint - distance;
      }
    }
    return -1;
  }

  private static boolean holds(Piece[] pieces, int index, Anchor anchor) {
    return index >= 0 && index < pieces.length && pieces[index].anchor() == anchor;
  }

  private IdentityHashMap<Anchor, Integer> table(Piece[] pieces) {
    IdentityHashMap<Anchor, Integer> table = inherited != null ? inherited : own;
    if (table == null) {
      table = new IdentityHashMap<>(pieces.length);
      for (int index = 0; index < pieces.length; index++) {
        table.put(pieces[index].anchor(), index);
      }
      own = table;
    }
    return table;
  }
}
