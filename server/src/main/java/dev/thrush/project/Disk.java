package dev.thrush.project;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The file system as it stood when each part of it was first asked about. It remembers what it has
 * told, so that it can say when any of that is no longer true. Thread-safe.
 */
public final class Disk {
  /** A change made this soon after another may leave a time stamp as it was. */
  private static final long CLOCK_STEP_MILLIS = 2000;

  private static final List<String> PROJECT_SUFFIXES =
      List.of(".cabal", ".yaml", ".project", ".local", ".hsc", ".x", ".y", ".h");

  private final long createdMillis;
  private final Map<Path, Seen<Contents>> files;
  private final Map<Path, Seen<Set<String>>> folders = new ConcurrentHashMap<>();
  private final Map<Path, Seen<Set<String>>> subfolders = new ConcurrentHashMap<>();
  private final Map<Path, Stamp> watched;

  /** A file's text, or why it has none. */
  public sealed interface Contents {
    /** Why there is no text, as the end of a sentence. */
    default String reason() {
      return "";
    }

    record Text(DecodedFile file) implements Contents {}

    record TooLarge(String reason) implements Contents {}

    record Unreadable(String reason) implements Contents {}
  }

  /** How much of what was told has changed. */
  public enum Change {
    NONE,
    /** Only the text of source files. */
    CONTENTS,
    /** Which files exist, or what project files say. */
    STRUCTURE
  }

  private record Stamp(long modifiedNanos, long size, boolean folder) {
    static final Stamp ABSENT = new Stamp(0, -1, false);

    static Stamp of(Path path) {
      try {
        var attributes = Files.readAttributes(path, BasicFileAttributes.class);
        FileTime modified = attributes.lastModifiedTime();
        return new Stamp(
            modified.to(TimeUnit.NANOSECONDS), attributes.size(), attributes.isDirectory());
      } catch (IOException absent) {
        return ABSENT;
      }
    }

    long modifiedMillis() {
      return TimeUnit.NANOSECONDS.toMillis(modifiedNanos);
    }

    boolean sameAs(Stamp other) {
      return modifiedNanos == other.modifiedNanos && size == other.size;
    }
  }

  /** A value, and whether its stamp was too young to prove later that it is unchanged. */
  private record Seen<T>(T value, Stamp stamp, boolean young) {
    static <T> Seen<T> now(Path path, Function<Path, T> reader) {
      Stamp stamp = Stamp.of(path);
      long age = System.currentTimeMillis() - stamp.modifiedMillis();
      return new Seen<>(reader.apply(path), stamp, Math.abs(age) < CLOCK_STEP_MILLIS);
    }
  }

  public Disk() {
    this(new ConcurrentHashMap<>(), new ConcurrentHashMap<>(), System.currentTimeMillis());
  }

  private Disk(Map<Path, Seen<Contents>> files, Map<Path, Stamp> watched, long createdMillis) {
    this.createdMillis = createdMillis;
    this.files = files;
    this.watched = watched;
  }

  public Contents read(Path file) {
    Seen<Contents> seen = files.get(file);
    if (seen == null) {
      seen = Seen.now(file, Disk::contentsOf);
      seen = requireNonNullElse(files.putIfAbsent(file, seen), seen);
    }
    return seen.value();
  }

  /** Whether there is a source file or a project file at a path. */
  public boolean exists(Path path) {
    Path folder = path.getParent();
    return folder != null && namesIn(folder).contains(String.valueOf(path.getFileName()));
  }

  /** The Haskell files under a folder, but for those in build folders. */
  public List<Path> sourcesUnder(Path root) {
    List<Path> found = new ArrayList<>();
    Set<Path> visited = new HashSet<>();
    Deque<Path> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Path folder = pending.pop();
      if (!visited.add(RealPaths.ofFolder(folder))) {
        continue;
      }
      for (String name : namesIn(folder)) {
        if (SourceFiles.isHaskell(Path.of(name))) {
          found.add(folder.resolve(name));
        }
      }
      Seen<Set<String>> inner =
          subfolders.computeIfAbsent(folder, path -> Seen.now(path, Disk::listFolders));
      for (String name : inner.value()) {
        pending.add(folder.resolve(name));
      }
    }
    return found;
  }

  /**
   * Looks at the disk again.
   *
   * @param consulted files and folders that others have read since this view was made
   * @param changed takes the source files whose text is no longer what was told
   */
  public Change compare(Set<Path> consulted, Set<Path> changed) {
    for (Path file : files.keySet()) {
      if (hasChanged(file, files, Disk::contentsOf)) {
        changed.add(file);
      }
    }
    boolean structure = false;
    for (Path path : consulted) {
      structure |= hasBeenTouched(path);
    }
    for (Path folder : folders.keySet()) {
      structure |= hasChanged(folder, folders, Disk::listFiles);
    }
    for (Path folder : subfolders.keySet()) {
      structure |= hasChanged(folder, subfolders, Disk::listFolders);
    }
    if (structure) {
      watched.keySet().retainAll(consulted);
      return Change.STRUCTURE;
    }
    return changed.isEmpty() ? Change.NONE : Change.CONTENTS;
  }

  /** A view that will read again the files whose text {@link #compare} found changed. */
  public Disk without(Set<Path> changed) {
    var next = new Disk(filesBut(changed), watched, createdMillis);
    next.folders.putAll(folders);
    next.subfolders.putAll(subfolders);
    return next;
  }

  /** A view that knows no more than the text of the files that are unchanged. */
  public Disk afresh(Set<Path> changed) {
    return new Disk(filesBut(changed), watched, System.currentTimeMillis());
  }

  private Map<Path, Seen<Contents>> filesBut(Set<Path> changed) {
    Map<Path, Seen<Contents>> kept = new ConcurrentHashMap<>(files);
    kept.keySet().removeAll(changed);
    return kept;
  }

  private Set<String> namesIn(Path folder) {
    return folders.computeIfAbsent(folder, path -> Seen.now(path, Disk::listFiles)).value();
  }

  /** Whether something that another has read has changed, perhaps before it was first seen here. */
  private boolean hasBeenTouched(Path path) {
    Stamp now = Stamp.of(path);
    Stamp before = watched.put(path, now);
    if (!now.folder()) {
      return before == null ? now.modifiedMillis() >= createdMillis : !before.sameAs(now);
    }
    // A folder's stamp moves with every unrelated file, so its listing is what is watched.
    boolean touched = before != null && !before.folder();
    if (!folders.containsKey(path)) {
      for (String name : namesIn(path)) {
        long modified = isProjectFile(name) ? Stamp.of(path.resolve(name)).modifiedMillis() : 0;
        touched |= modified >= createdMillis && modified <= System.currentTimeMillis();
      }
    }
    return touched;
  }

  private static <T> boolean hasChanged(
      Path path, Map<Path, Seen<T>> known, Function<Path, T> reader) {
    Seen<T> seen = requireNonNull(known.get(path));
    if (!seen.young() && seen.stamp().sameAs(Stamp.of(path))) {
      return false;
    }
    Seen<T> now = Seen.now(path, reader);
    if (!now.value().equals(seen.value())) {
      return true;
    }
    known.put(path, new Seen<>(seen.value(), now.stamp(), now.young()));
    return false;
  }

  private static Contents contentsOf(Path file) {
    try {
      return new Contents.Text(SourceFiles.read(file));
    } catch (SourceFiles.TooLargeException tooLarge) {
      return new Contents.TooLarge(String.valueOf(tooLarge.getMessage()));
    } catch (NoSuchFileException absent) {
      return new Contents.Unreadable("there is no such file");
    } catch (AccessDeniedException denied) {
      return new Contents.Unreadable("permission is denied");
    } catch (IOException failure) {
      return new Contents.Unreadable(String.valueOf(failure.getMessage()));
    }
  }

  private static Set<String> listFiles(Path folder) {
    return list(
        folder,
        entry ->
            SourceFiles.isHaskell(entry) || isProjectFile(String.valueOf(entry.getFileName())));
  }

  private static Set<String> listFolders(Path folder) {
    return list(folder, entry -> !SourceFiles.isHaskell(entry) && Files.isDirectory(entry));
  }

  /** The names of some of a folder's entries; a folder that cannot be read has none. */
  private static Set<String> list(Path folder, Predicate<Path> wanted) {
    Set<String> names = new HashSet<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (!SourceFiles.isSkipped(entry) && wanted.test(entry)) {
          names.add(String.valueOf(entry.getFileName()));
        }
      }
      return names;
    } catch (IOException | DirectoryIteratorException unreadable) {
      return Set.of();
    }
  }

  private static boolean isProjectFile(String name) {
    int dot = name.lastIndexOf('.');
    return dot >= 0 && PROJECT_SUFFIXES.contains(name.substring(dot));
  }
}
