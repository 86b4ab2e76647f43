package dev.thrush.cli;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps the heap in proportion to what is live. On JDK 25 the serial collector grows its old
 * generation up to the maximum before it first collects it, so a server that runs for days would
 * hold a quarter of the machine's memory as garbage. A full collection is also the only time that
 * the nursery grows, which a large project needs.
 */
final class HeapKeeper {
  private static final long MEGABYTE = 1 << 20;

  /** Growth below this is never worth a pause. */
  private static final long SLACK = 32 * MEGABYTE;

  /** The first nursery is small, for a quick start. Work that fills this much has outgrown it. */
  private static final long OUTGROWN = 28 * MEGABYTE;

  private static final Duration TICK = Duration.ofMillis(500);

  /**
   * Until the first collection, since each tick in too small a nursery costs a fifth of its time.
   */
  private static final Duration EARLY_TICK = Duration.ofMillis(100);

  private long live;
  private long lastUsed;

  /** Watches this process's heap until the process ends. */
  static void start() {
    Thread.ofPlatform().daemon().name("thrush-heap").start(new HeapKeeper()::watch);
  }

  /**
   * Whether to collect now, given the bytes in use at this tick. A quiet moment is taken once the
   * heap has grown by half; work is interrupted only when it has doubled.
   */
  boolean isDue(long used) {
    boolean quiet = Math.abs(used - lastUsed) < MEGABYTE;
    // The nursery fills and empties between ticks, so the lesser of two is nearer to the old part.
    long floor = Math.min(used, lastUsed);
    lastUsed = used;
    if (live == 0 && !quiet) {
      return floor > OUTGROWN;
    }
    return floor - live > (quiet ? SLACK + live / 2 : 2 * SLACK + live);
  }

  void collected(long used) {
    live = used;
    lastUsed = used;
  }

  private void watch() {
    while (!Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos((live == 0 ? EARLY_TICK : TICK).toNanos());
      if (isDue(used())) {
        System.gc();
        collected(used());
      }
    }
  }

  private static long used() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory();
  }
}
