package dev.thrush.check.solve;

import dev.thrush.types.MetaVariable;

/** Counts the metavariables that a run of the solver fills, so that it knows when to go again. */
final class Progress {
  private int count;
  private int outermost = Integer.MAX_VALUE;

  void filled(MetaVariable meta) {
    count++;
    outermost = Math.min(outermost, meta.level());
  }

  int count() {
    return count;
  }

  /** The lowest level filled since the last call. */
  int takeOutermost() {
    int level = outermost;
    outermost = Integer.MAX_VALUE;
    return level;
  }

  /** Hands a level that {@link #takeOutermost} gave on to the enclosing scope. */
  void restoreOutermost(int level) {
    outermost = Math.min(outermost, level);
  }
}
