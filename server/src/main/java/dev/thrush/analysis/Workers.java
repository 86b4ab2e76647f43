package dev.thrush.analysis;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Threads with stacks deep enough for any tree within the limits, and a parallel loop on them. */
public final class Workers {
  private static final long STACK_BYTES = 256L << 20;

  /** Loops that stay on the caller's thread. */
  static final Workers ALONE = new Workers(1);

  private final int helpers;
  private final ExecutorService pool;

  /** Loops that use up to this many threads, the caller's included. */
  Workers(int threads) {
    this.helpers = threads - 1;
    this.pool = newPool("thrush-worker", Math.max(helpers, 1));
  }

  /** A pool whose threads end when idle, which gives their stacks back. */
  public static ExecutorService newPool(String name, int threads) {
    var created =
        new ThreadPoolExecutor(
            0,
            threads,
            30,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            work -> newThread(name, work));
    created.setCorePoolSize(threads);
    created.allowCoreThreadTimeOut(true);
    return created;
  }

  public static Thread newThread(String name, Runnable work) {
    var thread = new Thread(null, work, name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /**
   * Runs a step for each index, starting them in order. The caller takes part and waits only for
   * steps that have started, so loops may nest. The first failure ends the loop and is thrown.
   */
  void forEach(int count, IntConsumer step) {
    if (count < 2 || helpers == 0) {
      for (int index = 0; index < count; index++) {
        step.accept(index);
      }
      return;
    }
    var loop = new Loop(count, step);
    for (int helper = Math.min(helpers, count - 1); helper > 0; helper--) {
      pool.execute(loop);
    }
    loop.run();
    loop.finish();
  }

  private static final class Loop implements Runnable {
    private final int count;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore done = new Semaphore(0);
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile IntConsumer step;

    Loop(int count, IntConsumer step) {
      this.count = count;
      this.step = step;
    }

    @Override
    public void run() {
      for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            step.accept(index);
          }
        } catch (RuntimeException | Error thrown) {
          failure.compareAndSet(null, thrown);
        } finally {
          done.release();
        }
      }
    }

    void finish() {
      done.acquireUninterruptibly(count);
      // A helper may still be queued, and must not keep the step's trees alive.
      step = index -> {};
      Throwable thrown = failure.get();
      if (thrown instanceof Error error) {
        throw error;
      }
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
