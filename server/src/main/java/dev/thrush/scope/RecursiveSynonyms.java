package dev.thrush.scope;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds the pattern synonyms whose patterns lead back to them, which signatures do not excuse. */
final class RecursiveSynonyms {
  private final ResolvedModule module;

  RecursiveSynonyms(ResolvedModule module) {
    this.module = module;
  }

  List<Diagnostic> diagnostics() {
    if (!module.topLevel().hasPatternSynonyms()) {
      return List.of();
    }
    List<Declaration> declarations = module.parsed().declarations();
    List<Diagnostic> found = new ArrayList<>();
    for (Components.Component component : reachableFromSynonyms(declarations).components()) {
      for (int position : component.vertices()) {
        if (component.cyclic()
            && declarations.get(position) instanceof Declaration.PatternSynonym synonym) {
          found.add(describe(synonym, component));
          break;
        }
      }
    }
    return found;
  }

  private DeclarationGraph reachableFromSynonyms(List<Declaration> declarations) {
    var graph = new DeclarationGraph(declarations.size());
    var added = new BitSet();
    for (int position = 0; position < declarations.size(); position++) {
      if (declarations.get(position) instanceof Declaration.PatternSynonym) {
        graph.add(position);
        added.set(position);
      }
    }
    for (int index = 0; index < graph.positions().size(); index++) {
      int position = graph.positions().get(index);
      for (Name name : module.resolvedAt(position).dependencies()) {
        int target = module.topLevel().positionOf(name);
        if (target >= 0 && !added.get(target) && isValue(declarations.get(target))) {
          graph.add(target);
          added.set(target);
        }
        graph.connect(position, target);
      }
    }
    return graph;
  }

  private Diagnostic describe(Declaration.PatternSynonym synonym, Components.Component cycle) {
    String message =
        "the pattern synonym " + Words.code(synonym.name()) + " is defined in terms of itself";
    Diagnostic diagnostic =
        Diagnostic.of(ScopeCode.RECURSIVE_PATTERN_SYNONYM, synonym.name().span(), message);
    for (int position : cycle.vertices()) {
      Declaration other = module.parsed().declarations().get(position);
      if (other != synonym) {
        diagnostic = diagnostic.withRelated(other.span().atStart(), "through this definition");
      }
    }
    return diagnostic;
  }

  private static boolean isValue(Declaration declaration) {
    return declaration instanceof Declaration.FunctionBinding
        || declaration instanceof Declaration.PatternBinding;
  }
}
