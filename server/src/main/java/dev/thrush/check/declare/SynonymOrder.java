package dev.thrush.check.declare;

import dev.thrush.check.kinds.Mentions;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Session;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.TypeSyntax;
import dev.thrush.types.Name;
import dev.thrush.types.TypeConstructor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Orders a group's synonyms so that each follows those that it uses, and reports cycles. */
final class SynonymOrder {
  private final Session session;
  private final Map<Name, Declared> synonyms = new HashMap<>();
  private final List<Declared> order = new ArrayList<>();
  private final List<Declared> path = new ArrayList<>();
  private final Set<Declared> visited = Collections.newSetFromMap(new IdentityHashMap<>(2));
  private final Set<Name> cyclic = new HashSet<>();

  SynonymOrder(Session session, List<Declared> group) {
    this.session = session;
    List<Declared> all = new ArrayList<>();
    for (Declared declared : group) {
      if (declared.flavour() == TypeConstructor.Flavour.SYNONYM) {
        synonyms.put(declared.name(), declared);
        all.add(declared);
      }
    }
    all.forEach(this::visit);
  }

  List<Declared> order() {
    return order;
  }

  boolean isCyclic(Declared synonym) {
    return cyclic.contains(synonym.name());
  }

  private void visit(Declared synonym) {
    if (!visited.add(synonym)) {
      for (int index = 0; index < path.size(); index++) {
        if (path.get(index) == synonym) {
          reportCycle(path.subList(index, path.size()));
        }
      }
      return;
    }
    path.add(synonym);
    TypeSyntax right = ((Declaration.Synonym) synonym.declaration()).right();
    for (Name used : Mentions.constructors(session.resolution(), right)) {
      if (synonyms.get(used) instanceof Declared next) {
        visit(next);
      }
    }
    order.add(path.removeLast());
  }

  private void reportCycle(List<Declared> cycle) {
    boolean known = cycle.stream().anyMatch(this::isCyclic);
    cycle.forEach(member -> cyclic.add(member.name()));
    if (known) {
      return;
    }
    Declared first = cycle.getFirst();
    String message = "the type synonym " + Phrases.quote(first.name()) + " contains itself";
    if (cycle.size() > 1) {
      message += ", by way of " + Phrases.quote(cycle.get(1).name());
    }
    Diagnostic diagnostic =
        Diagnostic.of(DeclarationCode.SYNONYM_CYCLE, first.declaration().span(), message)
            .withNote("a recursive type must be declared with `data` or `newtype`");
    for (Declared other : cycle.subList(1, cycle.size())) {
      diagnostic = diagnostic.withRelated(other.declaration().span(), "also in the cycle");
    }
    session.report(diagnostic);
  }
}
