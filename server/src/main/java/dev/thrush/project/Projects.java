package dev.thrush.project;

import static java.util.Objects.requireNonNull;

import dev.thrush.library.LibraryStore;
import dev.thrush.library.PackageRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The projects around the files asked about, as they stood on disk when first asked. It is lazy and
 * thread-safe. Make a new one when something in {@link #consulted} changes, or indexing finishes.
 */
public final class Projects {
  private final LibraryStore store;
  private final Map<Path, Component> loose = new ConcurrentHashMap<>();

  public Projects(LibraryStore store) {
    this.store = store;
  }

  /** The component of a file with an absolute path; the file need not exist or be in a project. */
  public Component componentOf(Path file) {
    return loose.computeIfAbsent(
        requireNonNull(file.getParent()),
        folder -> new Component(folder, store.librariesFor(PackageRequest.PLAIN)));
  }

  /** What is wrong with the project files that have been read so far. */
  public List<ProjectProblem> problems() {
    return List.of();
  }

  /** The files and folders, present or not, on which the answers so far depend. */
  public Set<Path> consulted() {
    return Set.of();
  }
}
