package dev.thrush.project;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * The headers that each source file has asked for. It outlives one {@link Projects}, since a file
 * that is not parsed again does not ask again.
 */
final class IncludeLog {
  private final Map<Path, Map<Path, String>> stamps = new HashMap<>();
  private final Map<Path, Integer> generations = new HashMap<>();

  synchronized void record(Path source, Path header) {
    stamps.computeIfAbsent(source, file -> new HashMap<>()).putIfAbsent(header, stamp(header));
  }

  /** A number that grows when one of a file's headers changes, appears or goes. */
  synchronized int generationOf(Path source) {
    for (Map.Entry<Path, String> header : stamps.getOrDefault(source, Map.of()).entrySet()) {
      if (!stamp(header.getKey()).equals(header.getValue())) {
        stamps.remove(source);
        return generations.merge(source, 1, Integer::sum);
      }
    }
    return generations.getOrDefault(source, 0);
  }

  synchronized void addHeadersTo(Set<Path> paths) {
    for (Map<Path, String> headers : stamps.values()) {
      paths.addAll(headers.keySet());
    }
  }

  private static String stamp(Path header) {
    return header.toFile().lastModified() + " " + header.toFile().length();
  }
}
