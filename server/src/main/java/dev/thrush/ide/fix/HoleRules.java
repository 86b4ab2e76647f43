package dev.thrush.ide.fix;

import dev.thrush.ide.Document;
import dev.thrush.ide.NameText;
import dev.thrush.ide.TypeFit;
import dev.thrush.scope.ScopeEntry;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Fills a typed hole with a name in scope, or with a function applied to a local variable. */
record HoleRules(Mistake mistake, Proposals proposals) {
  private static final int MOST_GLOBALS = 12;

  /** Proposes fillings, and says whether the error is a hole. */
  boolean propose() {
    Expression hole = mistake.path().innermost(Expression.class);
    Document document = mistake.document();
    boolean named =
        hole instanceof Expression.Variable variable
            && variable.name().text().startsWith("_")
            && document.nameOf(variable.name()) == null;
    if (hole == null || !(named || hole instanceof Expression.Hole) || mistake.isSyntactic()) {
      return false;
    }
    Type expected = document.typeOf(hole);
    if (expected == null) {
      return true;
    }
    var fit = new TypeFit(document.view().environment(), expected);
    Set<Name> enclosing = NameRules.enclosingNames(mistake, mistake.range());
    List<Name> locals =
        document.localsAt(mistake.range().start()).stream()
            .filter(local -> local.namespace() == Namespace.VARIABLE && !enclosing.contains(local))
            .toList();
    for (int rank = 0; rank < locals.size(); rank++) {
      fill(Cost.HINTED + Math.min(rank, 5), hole, locals.get(rank).prefixForm());
    }
    List<Name> functions = new ArrayList<>(locals);
    int globals = 0;
    for (ScopeEntry entry : nearestFirst()) {
      Type type = enclosing.contains(entry.name()) ? null : document.typeOf(entry.name());
      TypeFit.Degree degree = type == null ? TypeFit.Degree.NONE : fit.of(type);
      if (degree == TypeFit.Degree.EXACT && globals++ < MOST_GLOBALS) {
        fill(
            Cost.RECOGNISED + (entry.isDefinedHere() ? 0 : 6),
            hole,
            NameText.prefixForm(entry.written()));
      } else if (degree == TypeFit.Degree.WITH_ARGUMENTS
          && (entry.isDefinedHere() || entry.name().namespace() == Namespace.CONSTRUCTOR)) {
        functions.add(entry.name());
      }
    }
    applications(hole, functions, locals);
    return true;
  }

  private void applications(Expression hole, List<Name> functions, List<Name> locals) {
    boolean argument = mistake.path().parentOf(hole) instanceof Expression.Application;
    for (Name function : functions.subList(0, Math.min(functions.size(), 2 * MOST_GLOBALS))) {
      for (Name local : locals.subList(0, Math.min(locals.size(), MOST_GLOBALS))) {
        String call =
            NameText.prefixForm(mistake.document().written(function)) + " " + local.prefixForm();
        fill(Cost.RECOGNISED + 3, hole, argument ? "(" + call + ")" : call);
      }
    }
  }

  private List<ScopeEntry> nearestFirst() {
    return mistake.document().view().scope().entries().stream()
        .filter(entry -> entry.name().namespace() != Namespace.TYPE)
        .sorted(
            Comparator.comparing((ScopeEntry entry) -> !entry.isDefinedHere())
                .thenComparing(entry -> entry.name().namespace() != Namespace.CONSTRUCTOR))
        .toList();
  }

  private void fill(int cost, Expression hole, String code) {
    proposals.add(cost, "Fill the hole with `" + code + "`", mistake.replace(hole, code));
  }
}
