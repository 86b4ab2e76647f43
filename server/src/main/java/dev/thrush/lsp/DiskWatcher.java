package dev.thrush.lsp;

import dev.thrush.analysis.Faults;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Notices changes on disk by polling what the analysis has read, which works with any client and on
 * any file system.
 */
final class DiskWatcher {
  private static final long SHORTEST_PAUSE_MILLIS = 500;

  /** A pause is this many times as long as the look before it, so a large project costs no more. */
  private static final int REST = 100;

  private static final long NEGLIGIBLE_NANOS = 2_000_000;

  private final Editor editor;
  private final DiagnosticService diagnostics;
  private final Semaphore alarm = new Semaphore(0);
  private volatile boolean stopped;
  private final AtomicInteger announced = new AtomicInteger();
  private final AtomicInteger heeded = new AtomicInteger();
  private volatile long lastLookEnded = System.nanoTime();
  private volatile long lastLookNanos;

  DiskWatcher(Editor editor, DiagnosticService diagnostics) {
    this.editor = editor;
    this.diagnostics = diagnostics;
  }

  void start() {
    Thread.ofPlatform().name("thrush-watcher").daemon().start(this::watch);
  }

  /** Looks without waiting for the next round, because something is known to have changed. */
  void lookNow() {
    announced.incrementAndGet();
    alarm.release();
  }

  /** Looks on this thread if a change has been announced, or if that costs next to nothing. */
  void catchUp() {
    long rested = System.nanoTime() - lastLookEnded;
    if (announced.get() > heeded.get()
        || (lastLookNanos < NEGLIGIBLE_NANOS && rested > lastLookNanos * REST)) {
      look();
    }
  }

  void stop() {
    stopped = true;
    alarm.release();
  }

  private void watch() {
    long pause = SHORTEST_PAUSE_MILLIS;
    try {
      while (!stopped) {
        if (alarm.tryAcquire(pause, TimeUnit.MILLISECONDS)) {
          alarm.drainPermits();
        }
        look();
        long took = TimeUnit.NANOSECONDS.toMillis(lastLookNanos);
        pause = Math.clamp(took * REST, SHORTEST_PAUSE_MILLIS, 6 * SHORTEST_PAUSE_MILLIS);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void look() {
    int announcements = announced.get();
    long start = System.nanoTime();
    try {
      if (editor.refresh()) {
        diagnostics.outdated();
      }
    } catch (RuntimeException failure) {
      Faults.log("looking for changes on disk", failure);
    }
    heeded.accumulateAndGet(announcements, Math::max);
    lastLookEnded = System.nanoTime();
    lastLookNanos = lastLookEnded - start;
  }
}
