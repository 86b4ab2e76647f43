package dev.thrush.scope;

import static java.util.Objects.requireNonNull;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Import;
import dev.thrush.syntax.tree.ListedItem;
import dev.thrush.types.Export;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the imports that a module does not need. As in GHC, each use is credited to one import: an
 * import of everything before a list, {@code T(..)} before a spelt name, and then the first.
 */
final class UnusedImports {
  private final ModuleScope scope;
  private final List<ResolvedImport> imports = new ArrayList<>();
  private final IdentityHashMap<Import, ResolvedImport> bySyntax = new IdentityHashMap<>();
  private final Map<ResolvedImport, Set<Name>> used = new HashMap<>();
  private final Map<ResolvedImport, Set<Name>> usedParents = new HashMap<>();

  UnusedImports(ModuleScope scope) {
    this.scope = scope;
    for (ResolvedImport from : scope.importScope().all()) {
      imports.add(scope.importScope().isImplicit(from) ? 0 : imports.size(), from);
      bySyntax.put(from.syntax(), from);
      used.put(from, new HashSet<>());
      usedParents.put(from, new HashSet<>());
    }
  }

  List<Diagnostic> find(Set<GlobalUse> uses, @Nullable Occurrence entryPoint) {
    if (scope.importScope().header().imports().isEmpty()) {
      return List.of();
    }
    uses.forEach(this::credit);
    scope.exportList().uses().forEach(this::credit);
    if (entryPoint != null) {
      credit(GlobalUse.of(entryPoint.name(), GlobalUse.Manner.WRITTEN));
    }
    if (uses.stream().anyMatch(use -> use.manner() == GlobalUse.Manner.COERCION)) {
      creditPossibleNewtypes();
    }
    List<Diagnostic> found = new ArrayList<>();
    for (ResolvedImport from : imports) {
      Diagnostic unused = isJudged(from) ? judge(from) : null;
      if (unused != null) {
        found.add(unused);
      }
    }
    return found;
  }

  private void credit(GlobalUse use) {
    if (use.manner() == GlobalUse.Manner.CONSTRUCTORS) {
      for (ScopeEntry child : scope.childrenOf(use.name())) {
        if (child.name().namespace() == Namespace.CONSTRUCTOR) {
          credit(GlobalUse.of(child.name(), GlobalUse.Manner.INDIRECT));
        }
      }
      return;
    }
    ScopeEntry entry = use.manner() == GlobalUse.Manner.COERCION ? null : scope.entryOf(use.name());
    if (entry == null) {
      return;
    }
    ResolvedImport best = null;
    for (Import route : entry.imports()) {
      ResolvedImport from = requireNonNull(bySyntax.get(route));
      if (allows(route, use) && (best == null || isBetter(from, best, use.name()))) {
        best = from;
      }
    }
    if (best != null) {
      requireNonNull(used.get(best)).add(use.name());
      Name parent = entry.export().parent();
      if (parent != null) {
        requireNonNull(usedParents.get(best)).add(parent);
      }
    }
  }

  /**
   * Only types tell which newtypes a coercion unwraps, so each type with one constructor may be.
   */
  private void creditPossibleNewtypes() {
    for (ResolvedImport from : imports) {
      ModuleExports exports = from.exports();
      if (exports == null || !from.isSelective()) {
        continue;
      }
      for (ResolvedImport.Item item : from.items()) {
        List<Export> constructors =
            exports.childrenOf(item.head().name()).stream()
                .filter(child -> child.sort() == Export.Sort.CONSTRUCTOR)
                .toList();
        if (constructors.size() == 1) {
          credit(GlobalUse.of(constructors.getFirst().name(), GlobalUse.Manner.INDIRECT));
        }
      }
    }
  }

  private static boolean allows(Import route, GlobalUse use) {
    if (use.manner() != GlobalUse.Manner.WRITTEN) {
      return true;
    }
    return use.qualifier().isEmpty()
        ? !route.qualified()
        : ScopeEntry.qualifierOf(route).equals(use.qualifier());
  }

  private boolean isBetter(ResolvedImport from, ResolvedImport best, Name name) {
    int order = Integer.compare(rank(from, name), rank(best, name));
    return order < 0 || (order == 0 && scope.importScope().isImplicit(from));
  }

  private static int rank(ResolvedImport from, Name name) {
    return !from.isSelective() ? 0 : from.spells(name) ? 2 : 1;
  }

  /** An empty list imports instances on purpose, and hiding from the Prelude has an effect too. */
  private boolean isJudged(ResolvedImport from) {
    Import syntax = from.syntax();
    List<ListedItem> items = syntax.items();
    boolean purposeful =
        items != null
            && (syntax.hiding()
                ? !items.isEmpty() && syntax.module().text().equals("Prelude")
                : items.isEmpty());
    return !purposeful && !from.mayBringUnknown() && !scope.importScope().isImplicit(from);
  }

  private @Nullable Diagnostic judge(ResolvedImport from) {
    Import syntax = from.syntax();
    Set<Name> needed = requireNonNull(used.get(from));
    if (needed.isEmpty()) {
      return Diagnostic.of(
              WarningFlag.UNUSED_IMPORTS,
              syntax.span(),
              "the import of " + Words.code(syntax.module()) + " is not needed")
          .withDetail(new ScopeDetail.UnusedImport(syntax, List.of()));
    }
    List<String> names = new ArrayList<>();
    List<Span> spans = new ArrayList<>();
    Span place = syntax.span();
    for (ResolvedImport.Item item :
        from.isSelective() ? from.items() : List.<ResolvedImport.Item>of()) {
      List<Occurrence> spare =
          item.members().stream().filter(member -> !needed.contains(member.name())).toList();
      boolean headNeeded =
          needed.contains(item.head().name())
              || spare.size() < item.members().size()
              || (item.wildcard()
                  && requireNonNull(usedParents.get(from)).contains(item.head().name()));
      if (!headNeeded) {
        names.add(item.head().name().text());
        spans.add(item.syntax().span());
        place = item.syntax().span();
      }
      for (Occurrence member : spare) {
        names.add(member.name().text());
        if (headNeeded) {
          spans.add(member.identifier().span());
        }
      }
    }
    if (names.isEmpty()) {
      return null;
    }
    String message =
        "the import of "
            + Words.listed(names, "and")
            + " from "
            + Words.code(syntax.module())
            + " is not needed";
    return Diagnostic.of(
            WarningFlag.UNUSED_IMPORTS, names.size() == 1 ? place : syntax.span(), message)
        .withDetail(new ScopeDetail.UnusedImport(syntax, spans));
  }
}
