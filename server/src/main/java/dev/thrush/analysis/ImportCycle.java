package dev.thrush.analysis;

import static java.util.Objects.requireNonNull;

import dev.thrush.report.Detail;
import dev.thrush.report.ImportCode;
import dev.thrush.scope.ImportedModule;
import dev.thrush.types.InstanceIndex;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Modules that import each other. Among them, every import counts as one that cannot be made. */
record ImportCycle(Set<Path> files) implements Detail {
  static final ImportCycle NONE = new ImportCycle(Set.of());

  static ImportCycle among(List<ModuleNode> members) {
    Set<Path> files = new HashSet<>();
    for (ModuleNode member : members) {
      files.add(member.file());
    }
    return new ImportCycle(files);
  }

  /** Keeps the first error of each cycle that is not among those already reported. */
  static List<Finding> withoutRepeats(List<Finding> findings, Set<ImportCycle> reported) {
    List<Finding> kept = new ArrayList<>(findings.size());
    for (Finding finding : findings) {
      if (!(finding.diagnostic().detail() instanceof ImportCycle cycle) || reported.add(cycle)) {
        kept.add(finding);
      }
    }
    return kept;
  }

  /** The error for an import that is on this cycle, with the shortest way back to the importer. */
  ImportedModule.Missing errorAt(ModuleNode importer, String name, ModuleNode imported, Job job) {
    Map<ModuleNode, List<String>> ways = new HashMap<>(Map.of(imported, List.of(name)));
    Deque<ModuleNode> pending = new ArrayDeque<>(List.of(imported));
    while (!ways.containsKey(importer)) {
      ModuleNode from = pending.remove();
      for (Map.Entry<ImportKey, ModuleNode> edge : from.importedNodes(job).entrySet()) {
        ModuleNode next = edge.getValue();
        if (files.contains(next.file()) && !ways.containsKey(next)) {
          List<String> step = List.of(edge.getKey().module());
          ways.put(next, InstanceIndex.joined(requireNonNull(ways.get(from)), step));
          pending.add(next);
        }
      }
    }
    List<String> way = requireNonNull(ways.get(importer));
    if (way.size() == 1) {
      return new ImportedModule.Missing(
          ImportCode.CYCLE, "`" + name + "` imports itself", List.of(), this);
    }
    return new ImportedModule.Missing(
        ImportCode.CYCLE,
        "the imports form a cycle: `%s` imports `%s`"
            .formatted(way.getLast(), String.join("`, which imports `", way)),
        List.of("move what they share into a module of its own, or use an hs-boot file"),
        this);
  }
}
