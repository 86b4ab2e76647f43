package dev.thrush.scope;

import dev.thrush.report.Diagnostic;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What all the declarations of one version of a module use. */
final class Tally {
  private final ResolvedDeclaration[] counted;

  /** How many declarations make each use that is not just of one of the module's own names. */
  private final Map<GlobalUse, Integer> outsideUses;

  private final BitSet noteworthy;
  private final BitSet unreadable;
  private volatile @Nullable List<Diagnostic> unusedImports;
  private volatile @Nullable List<Name> unusedDefinitions;

  Tally(ResolvedModule module) {
    counted = new ResolvedDeclaration[module.parsed().declarations().size()];
    outsideUses = new HashMap<>();
    noteworthy = new BitSet();
    unreadable = new BitSet();
    for (int position = 0; position < counted.length; position++) {
      enter(module, position);
    }
  }

  /** A tally corrected at some positions; the scope must be the same. */
  Tally(Tally earlier, ResolvedModule module, Set<Integer> stale) {
    counted = earlier.counted.clone();
    outsideUses = new HashMap<>(earlier.outsideUses);
    noteworthy = (BitSet) earlier.noteworthy.clone();
    unreadable = (BitSet) earlier.unreadable.clone();
    boolean sameUses = true;
    for (int position : stale) {
      ResolvedDeclaration old = counted[position];
      count(module, old, -1);
      enter(module, position);
      sameUses &= insideUses(module, old).equals(insideUses(module, counted[position]));
    }
    if (outsideUses.keySet().equals(earlier.outsideUses.keySet())) {
      unusedImports = earlier.unusedImports;
    }
    if (sameUses) {
      unusedDefinitions = earlier.unusedDefinitions;
    }
  }

  /** The declarations with diagnostics, splices or unknown names. */
  List<ResolvedDeclaration> noteworthy() {
    List<ResolvedDeclaration> found = new ArrayList<>();
    for (int at = noteworthy.nextSetBit(0); at >= 0; at = noteworthy.nextSetBit(at + 1)) {
      found.add(counted[at]);
    }
    return found;
  }

  /** Whether no splice or broken code may use a name unseen. */
  boolean knowsAllUses() {
    return unreadable.isEmpty();
  }

  List<Diagnostic> unusedImports(ResolvedModule module) {
    List<Diagnostic> known = unusedImports;
    if (known == null) {
      known = new UnusedImports(module.scope()).find(outsideUses.keySet(), module.entryPoint());
      unusedImports = known;
    }
    return known;
  }

  List<Name> unusedDefinitions(ResolvedModule module) {
    List<Name> known = unusedDefinitions;
    if (known == null) {
      known = new UnusedDefinitions(module).find();
      unusedDefinitions = known;
    }
    return known;
  }

  private void enter(ResolvedModule module, int position) {
    ResolvedDeclaration resolved = module.resolvedAt(position);
    Facts facts = resolved.facts();
    counted[position] = resolved;
    count(module, resolved, 1);
    noteworthy.set(
        position,
        !(facts.diagnostics.isEmpty() && facts.splices.isEmpty() && facts.unknown.isEmpty()));
    unreadable.set(position, resolved.mayUseAnything());
  }

  /** The uses that may reach one of the module's own names. */
  private static Set<GlobalUse> insideUses(ResolvedModule module, ResolvedDeclaration resolved) {
    Set<GlobalUse> uses = new HashSet<>();
    for (GlobalUse use : resolved.globalUses()) {
      if (use.manner() == GlobalUse.Manner.CONSTRUCTORS
          || use.manner() == GlobalUse.Manner.COERCION
          || use.name().module().equals(module.scope().module())) {
        uses.add(use);
      }
    }
    return uses;
  }

  private void count(ResolvedModule module, ResolvedDeclaration resolved, int step) {
    for (GlobalUse use : resolved.globalUses()) {
      if (use.manner() == GlobalUse.Manner.CONSTRUCTORS
          || use.manner() == GlobalUse.Manner.COERCION
          || !use.name().module().equals(module.scope().module())) {
        int total = outsideUses.getOrDefault(use, 0) + step;
        if (total == 0) {
          outsideUses.remove(use);
        } else {
          outsideUses.put(use, total);
        }
      }
    }
  }
}
