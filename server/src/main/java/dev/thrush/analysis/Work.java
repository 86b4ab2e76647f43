package dev.thrush.analysis;

import java.util.concurrent.atomic.AtomicLong;

/** Counts what the analysis has computed rather than reused. */
public final class Work {
  private final AtomicLong[] counts = new AtomicLong[Unit.values().length];

  /** What is counted. */
  public enum Unit {
    PARSED_DECLARATIONS,
    /** Types, instance heads, deriving, signatures and their validity. */
    CHECKED_DECLARATIONS,
    /** Bodies, and groups of bindings whose types are inferred. */
    CHECKED_BINDINGS,
    /** Modules whose names were resolved, in part or whole. */
    VISITED_MODULES
  }

  Work() {
    for (int index = 0; index < counts.length; index++) {
      counts[index] = new AtomicLong();
    }
  }

  /** The count since it was last taken. */
  public long take(Unit unit) {
    return counterOf(unit).getAndSet(0);
  }

  void add(Unit unit, int count) {
    counterOf(unit).addAndGet(count);
  }

  @SuppressWarnings("EnumOrdinal") // The array is this class's own map from units.
  private AtomicLong counterOf(Unit unit) {
    return counts[unit.ordinal()];
  }
}
