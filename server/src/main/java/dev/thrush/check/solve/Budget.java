package dev.thrush.check.solve;

import dev.thrush.source.Span;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;

/** Counts the work of one task, so that it ends, and notices when it is no longer wanted. */
public final class Budget {

  /** The most nodes that a type may have once its synonyms are expanded. */
  public static final int TYPE_SIZE = 100_000;

  private static final long STEPS = 5_000_000;
  private static final int POLL_MASK = 0xFFF;

  private final Runnable checkCancelled;
  private long steps;

  public Budget(Runnable checkCancelled) {
    this.checkCancelled = checkCancelled;
  }

  public void spend() {
    if ((++steps & POLL_MASK) == 0) {
      checkCancelled.run();
      if (steps > STEPS) {
        throw new LimitReached(
            "the types here take more than 5 million steps to work out; they may be growing"
                + " without end",
            null);
      }
    }
  }

  /** Refuses a type that is too large to go on with. */
  public static void checkSize(Type type, Span span) {
    int[] left = {TYPE_SIZE};
    if (TypeWalk.anyExpanded(type, part -> --left[0] < 0)) {
      throw new LimitReached(
          "the type here has more than 100,000 parts when it is written out", span);
    }
  }
}
