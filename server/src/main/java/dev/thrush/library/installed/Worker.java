package dev.thrush.library.installed;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Decides whether the jobs that need GHC hold up whoever asked. They run one at a time. */
public sealed interface Worker extends AutoCloseable {
  /** Runs a job now or later. */
  void submit(Runnable job);

  /** Whether a job has ended when {@link #submit} returns. */
  boolean waits();

  @Override
  void close();

  /** Runs each job on the thread that asks. */
  final class Waiting implements Worker {
    private final Runnable whenIdle;

    public Waiting(Runnable whenIdle) {
      this.whenIdle = whenIdle;
    }

    @Override
    public synchronized void submit(Runnable job) {
      job.run();
      whenIdle.run();
    }

    @Override
    public boolean waits() {
      return true;
    }

    @Override
    public void close() {
      // No job outlives its call.
    }
  }

  /** Runs jobs on a thread of its own. */
  final class Background implements Worker {
    private final Runnable whenIdle;
    private final AtomicInteger pending = new AtomicInteger();
    private @Nullable ExecutorService executor;
    private boolean closed;

    public Background(Runnable whenIdle) {
      this.whenIdle = whenIdle;
    }

    @Override
    public synchronized void submit(Runnable job) {
      if (closed) {
        return;
      }
      if (executor == null) {
        executor =
            Executors.newSingleThreadExecutor(
                Thread.ofPlatform().daemon().name("thrush-indexing").factory());
      }
      pending.incrementAndGet();
      executor.execute(() -> {
        try {
          job.run();
        } finally {
          if (pending.decrementAndGet() == 0 && !Thread.currentThread().isInterrupted()) {
            whenIdle.run();
          }
        }
      });
    }

    @Override
    public boolean waits() {
      return false;
    }

    @Override
    public void close() {
      ExecutorService running = stop();
      try {
        // The job kills its process when interrupted; wait, or the process would outlive this one.
        if (running != null) {
          running.awaitTermination(1, TimeUnit.SECONDS);
        }
      } catch (InterruptedException interruption) {
        Thread.currentThread().interrupt();
      }
    }

    private synchronized @Nullable ExecutorService stop() {
      closed = true;
      if (executor != null) {
        executor.shutdownNow();
      }
      return executor;
    }
  }
}
