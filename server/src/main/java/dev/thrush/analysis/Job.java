package dev.thrush.analysis;

import java.util.concurrent.CancellationException;

/** What a computation needs beside its inputs: threads, counters, and a way to be stopped. */
record Job(Workers workers, Work work, Cancellation cancellation) {
  void checkCancelled() {
    if (cancellation.isRequested()) {
      throw new CancellationException();
    }
  }
}
