package dev.thrush.project;

import dev.thrush.library.installed.Machine;
import dev.thrush.project.cabal.ProblemLog;
import dev.thrush.project.cabal.Words;
import dev.thrush.report.Diagnostic;
import dev.thrush.source.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The disk as project discovery sees it. It remembers what was looked at, and what was wrong. */
final class ProjectFiles {
  private final Set<Path> consulted = ConcurrentHashMap.newKeySet();
  private final Map<Path, List<Path>> listings = new ConcurrentHashMap<>();
  private final Map<Path, Opened> opened = new ConcurrentHashMap<>();

  /** A project file; one that cannot be read is empty, and has that as its problem. */
  record Opened(Path file, String text, ProblemLog problems) {}

  boolean exists(Path file) {
    consulted.add(file);
    return Files.exists(file);
  }

  /** A folder's entries, sorted. */
  List<Path> list(Path folder) {
    List<Path> entries = listings.get(folder);
    if (entries == null) {
      // Files come and go in these all the time, and hardly ever is one a project's.
      if (!folder.equals(Path.of(System.getProperty("java.io.tmpdir")))
          && !folder.equals(Path.of(System.getProperty("user.home")))) {
        consulted.add(folder);
      }
      entries = Machine.entries(folder);
      listings.put(folder, entries);
    }
    return entries;
  }

  /** Reads a file whose problems are to be shown. */
  Opened open(Path file) {
    Opened known = opened.get(file);
    if (known == null) {
      known = read(file);
      opened.put(file, known);
    }
    return known;
  }

  /** Reads a file whose problems are none of the user's, such as a build tool's own. */
  Opened read(Path file) {
    consulted.add(file);
    try {
      String text = SourceFiles.read(file).text();
      return new Opened(file, text, new ProblemLog(text.length()));
    } catch (IOException problem) {
      var problems = new ProblemLog(0);
      problems.error(new Words("", 0), "the file cannot be read: " + problem.getMessage());
      return new Opened(file, "", problems);
    }
  }

  void watch(Path path) {
    consulted.add(path);
  }

  Set<Path> consulted() {
    return consulted;
  }

  List<ProjectProblem> problems() {
    List<ProjectProblem> all = new ArrayList<>();
    for (Opened each : new TreeMap<>(opened).values()) {
      List<Diagnostic> diagnostics = each.problems.diagnostics();
      if (!diagnostics.isEmpty()) {
        SourceText text = SourceText.of(each.text);
        diagnostics.forEach(found -> all.add(new ProjectProblem(each.file, text, found)));
      }
    }
    return all;
  }

  /** The places that a project file's paths lead to, less any that this system cannot spell. */
  static List<Path> resolve(Path base, List<String> paths) {
    List<Path> resolved = new ArrayList<>();
    for (String path : paths) {
      Path one = resolve(base, path);
      if (one != null) {
        resolved.add(one);
      }
    }
    return resolved;
  }

  /** Absent if the text is no path here, in which case it names no file. */
  static @Nullable Path resolve(Path base, String path) {
    try {
      return base.resolve(path).normalize();
    } catch (InvalidPathException impossible) {
      return null;
    }
  }

  static String nameOf(Path path) {
    Path name = path.getFileName();
    return name == null ? "" : name.toString();
  }
}
