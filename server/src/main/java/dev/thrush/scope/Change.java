package dev.thrush.scope;

import dev.thrush.report.Diagnostic;
import dev.thrush.source.Anchor;
import dev.thrush.syntax.DeclarationDiff;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Declaration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** How a module's declarations differ from an earlier version's: one stretch was replaced. */
record Change(List<Declaration> before, List<Declaration> after, int start, int suffix) {
  static Change between(ParsedModule before, ParsedModule after) {
    DeclarationDiff diff = after.changesSince(before);
    return new Change(
        before.declarations(),
        after.declarations(),
        diff.start(),
        after.declarations().size() - diff.newEnd());
  }

  /** The end of the new stretch. */
  int end() {
    return after.size() - suffix;
  }

  /** Whether every declaration keeps its position and what it defines. */
  boolean keepsOutlines(Outlines outlines) {
    if (before.size() != after.size()) {
      return false;
    }
    for (int position = start; position < end(); position++) {
      if (isReplaced(position) && !outlines.same(before.get(position), after.get(position))) {
        return false;
      }
    }
    return true;
  }

  /** For lists of the same length, whether a position has a new declaration. */
  boolean isReplaced(int position) {
    return before.get(position) != after.get(position);
  }

  /** Whether any of some diagnostics points into a declaration that is gone. */
  boolean outdates(List<Diagnostic> diagnostics) {
    if (diagnostics.isEmpty()) {
      return false;
    }
    Set<Anchor> gone = new HashSet<>();
    for (Declaration declaration : before.subList(start, before.size() - suffix)) {
      gone.add(declaration.span().anchor());
    }
    for (Diagnostic diagnostic : diagnostics) {
      if (gone.contains(diagnostic.span().anchor())) {
        return true;
      }
      for (Diagnostic.Related related : diagnostic.related()) {
        if (gone.contains(related.span().anchor())) {
          return true;
        }
      }
    }
    return false;
  }
}
