package dev.thrush.scope;

import static java.util.Objects.requireNonNull;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.WarningFlag;
import dev.thrush.syntax.tree.DataBody;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.syntax.tree.ModuleHeader;
import dev.thrush.types.Export;
import dev.thrush.types.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the top-level names that no export reaches. As in GHC, the uses of a value binding count
 * only if it is reached itself, and those of every other declaration always count.
 */
final class UnusedDefinitions {
  private final ResolvedModule module;
  private final ModuleScope scope;
  private final Set<Name> reached = new HashSet<>();
  private final BitSet visited = new BitSet();
  private final Deque<Integer> pending = new ArrayDeque<>();
  private boolean coerces;

  UnusedDefinitions(ResolvedModule module) {
    this.module = module;
    this.scope = module.scope();
  }

  static List<Diagnostic> describe(ResolvedModule module, List<Name> unused) {
    List<Diagnostic> diagnostics = new ArrayList<>(unused.size());
    Declaration declaration = null;
    Map<Name, Identifier> binders = new HashMap<>();
    for (Name name : unused) {
      Declaration owner = requireNonNull(module.declarationOf(name));
      if (owner != declaration) {
        declaration = owner;
        binders.clear();
        module
            .topLevel()
            .outlines()
            .of(owner)
            .forEach(each -> binders.putIfAbsent(each.name(), each.binder()));
      }
      Identifier binder = binders.get(name);
      if (binder != null) {
        Export.Sort sort = requireNonNull(module.scope().entryOf(name)).export().sort();
        String subject = sort == Export.Sort.VALUE ? "" : "the " + Words.noun(sort) + " ";
        String message = subject + Words.code(name.text()) + " is neither used nor exported";
        diagnostics.add(Diagnostic.of(WarningFlag.UNUSED_TOP_BINDS, binder.span(), message));
      }
    }
    return diagnostics;
  }

  List<Name> find() {
    ModuleHeader header = module.parsed().header();
    if ((header.name() != null && header.exports() == null) || scope.setting().boot()) {
      return List.of();
    }
    List<Declaration> declarations = module.parsed().declarations();
    for (int position = 0; position < declarations.size(); position++) {
      if (!isBinding(declarations.get(position))) {
        visit(position);
      }
    }
    Occurrence entryPoint = module.entryPoint();
    if (entryPoint != null) {
      reach(entryPoint.name());
    }
    for (Namesakes.Candidate definition : scope.definitions()) {
      Name name = definition.name();
      if (name.text().startsWith("_")
          || definition.doubtful()
          || (header.name() != null && scope.exportList().contains(name))) {
        reach(name);
      }
    }
    while (!pending.isEmpty()) {
      module.resolvedAt(pending.pop()).globalUses().forEach(this::follow);
    }
    return unreached();
  }

  /** A type or class counts as used if one of its members is. */
  private List<Name> unreached() {
    Set<Name> parents = new HashSet<>();
    for (Namesakes.Candidate definition : scope.definitions()) {
      Name parent = definition.export().parent();
      if (parent != null
          && reached.contains(definition.name())
          && !definition.name().text().startsWith("_")) {
        parents.add(parent);
      }
    }
    List<Name> unused = new ArrayList<>();
    for (Namesakes.Candidate definition : scope.definitions()) {
      if (!reached.contains(definition.name()) && !parents.contains(definition.name())) {
        unused.add(definition.name());
      }
    }
    return unused;
  }

  private void follow(GlobalUse use) {
    switch (use.manner()) {
      case WRITTEN, INDIRECT -> reach(use.name());
      case CONSTRUCTORS -> scope.childrenOf(use.name()).forEach(child -> reach(child.name()));
      case COERCION -> reachNewtypeConstructors();
      case DEFINED -> {}
    }
  }

  /** Only types tell which newtypes a coercion unwraps, so any of them may be. */
  private void reachNewtypeConstructors() {
    if (coerces) {
      return;
    }
    coerces = true;
    for (Namesakes.Candidate definition : scope.definitions()) {
      if (definition.export().sort() == Export.Sort.CONSTRUCTOR
          && module.declarationOf(definition.name()) instanceof Declaration.Data data
          && data.body().keyword() == DataBody.Keyword.NEWTYPE) {
        reach(definition.name());
      }
    }
  }

  private void reach(Name name) {
    if (name.module().equals(scope.module()) && reached.add(name)) {
      visit(module.topLevel().positionOf(name));
    }
  }

  private void visit(int position) {
    if (position >= 0 && !visited.get(position)) {
      visited.set(position);
      pending.push(position);
    }
  }

  private static boolean isBinding(Declaration declaration) {
    return declaration instanceof Declaration.FunctionBinding
        || declaration instanceof Declaration.PatternBinding
        || declaration instanceof Declaration.PatternSynonym;
  }
}
