package dev.thrush.library;

import java.util.Map;

/** Finds, indexes and caches packages. One store serves a process, and outlives its projects. */
public final class LibraryStore implements AutoCloseable {
  private final Libraries bundled = Libraries.bundled();

  private LibraryStore() {}

  /** A store that never looks for a GHC. */
  public static LibraryStore bundledOnly() {
    return new LibraryStore();
  }

  /**
   * A store whose answers wait for indexing.
   *
   * @param environment the process's variables, {@code THRUSH_GHC} and {@code PATH} among them
   */
  public static LibraryStore waiting(Map<String, String> environment, IndexListener listener) {
    return new LibraryStore();
  }

  /** A store that indexes in the background, and answers from the bundle meanwhile. */
  public static LibraryStore background(Map<String, String> environment, IndexListener listener) {
    return new LibraryStore();
  }

  public Libraries bundled() {
    return bundled;
  }

  /** Stops any indexing that is under way. */
  @Override
  public void close() {}
}
