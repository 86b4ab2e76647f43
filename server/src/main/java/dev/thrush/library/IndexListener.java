package dev.thrush.library;

/** Hears of the indexing of installed packages, on any thread. */
public interface IndexListener {
  IndexListener NONE = new IndexListener() {};

  /** Work goes on; {@code done} of {@code total} packages are indexed. */
  default void progressed(String what, int done, int total) {}

  /** Indexing failed, and bundled interfaces stand in. The message is for the user. */
  default void failed(String message) {}

  /** A run of work has ended. Libraries that are asked for from now on may know more. */
  default void finished() {}
}
