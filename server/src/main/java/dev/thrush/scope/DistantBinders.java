package dev.thrush.scope;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.ScopeCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Namespace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Points from a variable that is not in scope to a namesake elsewhere in its declaration. */
final class DistantBinders {
  private final Facts facts;
  private final Map<String, List<Span>> binders = new HashMap<>();

  DistantBinders(Facts facts) {
    this.facts = facts;
    facts.names.forEach((identifier, name) -> {
      if (name.namespace() == Namespace.VARIABLE && identifier.span().equals(name.binder())) {
        binders.computeIfAbsent(name.text(), text -> new ArrayList<>()).add(identifier.span());
      }
    });
  }

  void explain() {
    facts.diagnostics.replaceAll(this::explain);
  }

  private Diagnostic explain(Diagnostic diagnostic) {
    if (diagnostic.code() != ScopeCode.TERM_NOT_IN_SCOPE
        || !(diagnostic.detail() instanceof ScopeDetail.Unresolved unresolved)) {
      return diagnostic;
    }
    Identifier use = unresolved.identifier();
    return binders.getOrDefault(use.text(), List.of()).stream()
        .min(Comparator.comparingInt(binder -> Math.abs(binder.start() - use.span().start())))
        .map(binder ->
            diagnostic.withRelated(
                binder, Words.code(use) + " is bound here, but its scope does not reach that far"))
        .orElse(diagnostic);
  }
}
