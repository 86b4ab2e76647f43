package dev.thrush.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Orders one revision's modules after their imports and finds the cycles among them, by Tarjan's
 * algorithm. It does not descend below a module whose summary the revision vouches for, so its cost
 * follows the size of a change and not that of the project.
 */
final class ImportGraph {
  private final Map<ModuleNode, ImportCycle> placed = new ConcurrentHashMap<>();

  /** The modules that the roots need and that had no place yet, each after its imports. */
  synchronized List<ModuleNode> place(List<ModuleNode> roots, Job job) {
    var search = new Search(job);
    for (ModuleNode root : roots) {
      if (!placed.containsKey(root) && !search.numbers.containsKey(root)) {
        search.visit(root);
      }
    }
    return search.order;
  }

  /** The cycle that a module is on, which is {@link ImportCycle#NONE} for nearly all. */
  ImportCycle cycleOf(ModuleNode node, Job job) {
    if (!placed.containsKey(node)) {
      place(List.of(node), job);
    }
    return requireNonNull(placed.get(node));
  }

  boolean isPlaced(ModuleNode node) {
    return placed.containsKey(node);
  }

  private final class Search {
    final Job job;
    final Map<ModuleNode, Integer> numbers = new HashMap<>();
    final List<ModuleNode> stack = new ArrayList<>();
    final List<ModuleNode> order = new ArrayList<>();

    Search(Job job) {
      this.job = job;
    }

    /** Visits a module, and gives the lowest number on the stack that it reaches. */
    int visit(ModuleNode node) {
      job.checkCancelled();
      int number = numbers.size();
      int height = stack.size();
      numbers.put(node, number);
      stack.add(node);
      int lowest = Integer.MAX_VALUE;
      for (ModuleNode imported : node.importedNodes(job).values()) {
        if (!placed.containsKey(imported) && imported.vouchedSummary() == null) {
          Integer known = numbers.get(imported);
          lowest = Math.min(lowest, known != null ? known : visit(imported));
        }
      }
      if (lowest < number) {
        return lowest;
      }
      List<ModuleNode> members = stack.subList(height, stack.size());
      ImportCycle cycle = lowest == number ? ImportCycle.among(members) : ImportCycle.NONE;
      for (ModuleNode member : members) {
        placed.put(member, cycle);
      }
      order.addAll(members);
      members.clear();
      return Integer.MAX_VALUE;
    }
  }
}
