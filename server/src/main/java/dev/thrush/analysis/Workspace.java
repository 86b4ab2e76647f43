package dev.thrush.analysis;

import dev.thrush.library.LibraryStore;
import dev.thrush.project.Disk;
import dev.thrush.project.Projects;
import dev.thrush.source.SourceText;
import dev.thrush.source.TextEdit;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The files being worked on. Changing it computes nothing: all work is done when a {@link Snapshot}
 * is asked a question. Paths are absolute, as {@link RealPaths} gives them. Thread-safe.
 */
public final class Workspace {
  private final Job job;
  private final Memory memory = new Memory();
  private final Object refreshing = new Object();
  private final AtomicBoolean librariesChanged = new AtomicBoolean();
  private Map<Path, Source> documents = Map.of();
  private List<String> options = List.of();
  private List<Path> folders = List.of();
  private Layout layout;
  private long revision;
  private @Nullable Snapshot snapshot;

  public Workspace(LibraryStore store) {
    var workers = new Workers(Math.min(Runtime.getRuntime().availableProcessors(), 8));
    this.job = new Job(workers, new Work(), Cancellation.NEVER);
    this.layout = new Layout(new Disk(), new Projects(store), options, folders, Set.of());
  }

  public synchronized Snapshot snapshot() {
    if (snapshot == null) {
      snapshot = new RevisionSnapshot(new Revision(revision, layout, documents, memory), job);
    }
    return snapshot;
  }

  public Work work() {
    return job.work();
  }

  /** Sets GHC options for every file, to apply after its project's. */
  public synchronized void useOptions(List<String> ghcOptions) {
    if (!options.equals(ghcOptions)) {
      options = List.copyOf(ghcOptions);
      rearrange(layout.disk(), layout.projects());
    }
  }

  /** Sets the folders in which {@link Snapshot#files} looks. */
  public synchronized void useFolders(List<Path> roots) {
    folders = List.copyOf(roots);
    rearrange(layout.disk(), layout.projects());
  }

  /** Gives a file the editor's text in place of the disk's, or a whole new text if it is open. */
  public synchronized void open(Path file, String text) {
    boolean wasOpen = documents.containsKey(file);
    put(file, Source.inEditor(text, revision + 1));
    if (!wasOpen) {
      memory.opened(file);
      rearrange(layout.disk(), layout.projects());
    }
  }

  public synchronized void edit(Path file, TextEdit edit) {
    put(file, documentOf(file).edited(edit, revision + 1));
  }

  /** The text of a file that is open. */
  public synchronized SourceText textOf(Path file) {
    return documentOf(file).text();
  }

  public synchronized void close(Path file) {
    Map<Path, Source> rest = new HashMap<>(documents);
    if (rest.remove(file) != null) {
      documents = rest;
      memory.closed(file);
      rearrange(layout.disk(), layout.projects());
    }
  }

  /** Notes that more libraries have been indexed, which the next {@link #refresh} takes in. */
  public void noteNewLibraries() {
    librariesChanged.set(true);
  }

  /** Looks for changes to all that has been read from disk, and says whether there were any. */
  public boolean refresh() {
    synchronized (refreshing) {
      Layout before = currentLayout();
      Set<Path> changed = new HashSet<>();
      Disk.Change change = before.disk().compare(before.projects().consulted(), changed);
      boolean structure = librariesChanged.getAndSet(false) || change == Disk.Change.STRUCTURE;
      if (!structure && change == Disk.Change.NONE) {
        return false;
      }
      memory.forget(changed);
      synchronized (this) {
        if (structure) {
          rearrange(before.disk().afresh(changed), before.projects().renewed());
        } else {
          rearrange(before.disk().without(changed), before.projects());
        }
      }
      return true;
    }
  }

  private synchronized Layout currentLayout() {
    return layout;
  }

  private Source documentOf(Path file) {
    Source source = documents.get(file);
    if (source == null) {
      throw new IllegalArgumentException(file + " is not open");
    }
    return source;
  }

  private void put(Path file, Source source) {
    Map<Path, Source> changed = new HashMap<>(documents);
    changed.put(file, source);
    documents = changed;
    revision++;
    snapshot = null;
  }

  private void rearrange(Disk disk, Projects projects) {
    layout = new Layout(disk, projects, options, folders, documents.keySet());
    revision++;
    snapshot = null;
  }
}
