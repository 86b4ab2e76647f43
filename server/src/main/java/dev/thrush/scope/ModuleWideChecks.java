package dev.thrush.scope;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.GeneralCode;
import dev.thrush.report.WarningFlag;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.Splice;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The diagnostics that need a whole module. They rest on a tally of what its declarations use,
 * which an edit corrects for the declarations that it touches instead of counting again.
 */
final class ModuleWideChecks {
  private @Nullable Tally tally;

  /** The positions that the tally has yet to look at again. */
  private final Set<Integer> stale = new HashSet<>();

  private @Nullable List<Diagnostic> diagnostics;

  synchronized ModuleWideChecks after(List<Integer> positions) {
    var next = new ModuleWideChecks();
    next.tally = tally;
    if (tally != null) {
      next.stale.addAll(stale);
      next.stale.addAll(positions);
    }
    return next;
  }

  /** Finding unused names is the costly part, so it is left out if no flag asks for it. */
  synchronized List<Diagnostic> diagnostics(ResolvedModule module, Predicate<WarningFlag> wanted) {
    List<Diagnostic> all = new ArrayList<>(common(module));
    Tally counted = tally(module);
    if (!counted.knowsAllUses() || module.scope().setting().incomplete()) {
      return all;
    }
    if (wanted.test(WarningFlag.UNUSED_IMPORTS)) {
      all.addAll(counted.unusedImports(module));
    }
    if (wanted.test(WarningFlag.UNUSED_TOP_BINDS)) {
      all.addAll(UnusedDefinitions.describe(module, counted.unusedDefinitions(module)));
    }
    return all;
  }

  private List<Diagnostic> common(ResolvedModule module) {
    if (diagnostics != null) {
      return diagnostics;
    }
    Tally counted = tally(module);
    ModuleScope scope = module.scope();
    List<Diagnostic> all = new ArrayList<>(module.topLevel().diagnostics());
    for (ResolvedImport from : scope.importScope().all()) {
      all.addAll(from.diagnostics());
      if (!from.isSelective()
          && !from.syntax().qualified()
          && !from.syntax().module().text().equals("Prelude")) {
        String message =
            "the import of " + Words.code(from.syntax().module()) + " has no list of names";
        all.add(Diagnostic.of(WarningFlag.MISSING_IMPORT_LISTS, from.syntax().span(), message));
      }
    }
    all.addAll(scope.exportList().diagnostics());
    all.addAll(new RecursiveSynonyms(module).diagnostics());
    var entryPoint = new EntryPoint(module);
    Diagnostic noMain = entryPoint.problem();
    if (noMain != null) {
      all.add(noMain);
    }
    addHints(module, counted, all);
    diagnostics = all;
    return all;
  }

  synchronized void addThoseOfDeclarations(ResolvedModule module, List<Diagnostic> all) {
    for (ResolvedDeclaration resolved : tally(module).noteworthy()) {
      all.addAll(resolved.diagnostics());
    }
  }

  private Tally tally(ResolvedModule module) {
    if (tally == null) {
      tally = new Tally(module);
    } else if (!stale.isEmpty()) {
      tally = new Tally(tally, module, stale);
      stale.clear();
    }
    return tally;
  }

  /** One hint for all splices, and one for each import whose own splices may define a used name. */
  private static void addHints(ResolvedModule module, Tally tally, List<Diagnostic> all) {
    Splice first = null;
    Set<ResolvedImport> reliedOn = new LinkedHashSet<>();
    for (ResolvedDeclaration resolved : tally.noteworthy()) {
      if (first == null && !resolved.facts().splices.isEmpty()) {
        first = resolved.facts().splices.getFirst();
      }
      for (Identifier name : resolved.facts().unknown) {
        ResolvedImport from = module.scope().importScope().possibleSourceOf(name);
        if (from != null && from.exports() != null && from.isOpen() && reliedOn.add(from)) {
          String message =
              "not all the exports of %s are known, so names that may come from it, such as %s, are not checked"
                  .formatted(Words.code(from.syntax().module()), Words.code(name));
          all.add(Diagnostic.of(GeneralCode.UNCHECKED, from.syntax().module().span(), message));
        }
      }
    }
    if (first != null) {
      String message =
          "Thrush never runs a splice or quasi-quote, so the code that those in this module make is"
              + " not checked";
      all.add(Diagnostic.of(GeneralCode.UNCHECKED, first.span(), message));
    }
  }
}
