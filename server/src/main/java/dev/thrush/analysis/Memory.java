package dev.thrush.analysis;

import dev.thrush.project.DecodedFile;
import dev.thrush.types.ModuleId;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The newest results for each file, shared by all snapshots. Nothing here is taken on trust: a
 * snapshot verifies what it finds against its own inputs, so any snapshot's result is safe to keep.
 */
final class Memory {
  private final Numbering<Path> files = new Numbering<>();
  private final Numbering<ModuleId> slots = new Numbering<>();
  private final Map<Path, Source> diskSources = new ConcurrentHashMap<>();
  private final Map<Path, Summary> summaries = new ConcurrentHashMap<>();
  private final Map<Path, Kept> analyses = new ConcurrentHashMap<>();
  private final Set<Path> open = new HashSet<>();

  /** The trees of an open file are pinned; those of another may be taken by the collector. */
  private record Kept(
      long revision, SoftReference<ModuleAnalysis> analysis, @Nullable ModuleAnalysis pinned) {}

  Numbering<Path> files() {
    return files;
  }

  Numbering<ModuleId> slots() {
    return slots;
  }

  Source sourceOf(Path file, DecodedFile decoded) {
    return diskSources.compute(
        file, (path, old) -> old != null && old.isFrom(decoded) ? old : Source.onDisk(decoded));
  }

  @Nullable Summary summaryOf(Path file) {
    return summaries.get(file);
  }

  @Nullable ModuleAnalysis analysisOf(Path file) {
    Kept kept = analyses.get(file);
    return kept == null ? null : kept.analysis().get();
  }

  /** The files that have been seen to hold a module. */
  List<Path> filesOf(ModuleId module) {
    Set<Path> found = new TreeSet<>();
    summaries.forEach((file, summary) -> {
      ModuleInterface result = summary.result();
      if (result != null && result.id().equals(module)) {
        found.add(file);
      }
    });
    for (Path file : analyses.keySet()) {
      ModuleAnalysis analysis = analysisOf(file);
      if (analysis != null && analysis.names().scope().module().equals(module)) {
        found.add(file);
      }
    }
    return List.copyOf(found);
  }

  void keep(Path file, Summary summary) {
    summaries.merge(file, summary, (old, fresh) -> old.revision() > fresh.revision() ? old : fresh);
  }

  synchronized void keep(Path file, ModuleAnalysis analysis, long revision) {
    Kept old = analyses.get(file);
    if (old == null || old.revision() <= revision) {
      ModuleAnalysis pinned = open.contains(file) ? analysis : null;
      if (old != null && old.analysis().get() != analysis) {
        // A replaced soft reference would keep its trees through collections of the young space.
        old.analysis().clear();
      }
      analyses.put(file, new Kept(revision, new SoftReference<>(analysis), pinned));
    }
  }

  synchronized void opened(Path file) {
    open.add(file);
  }

  synchronized void closed(Path file) {
    open.remove(file);
    analyses.remove(file);
  }

  /** Drops what is known of files whose text on disk has changed or gone. */
  synchronized void forget(Set<Path> changed) {
    for (Path file : changed) {
      diskSources.remove(file);
      if (!open.contains(file)) {
        summaries.remove(file);
        analyses.remove(file);
      }
    }
  }
}
