package dev.thrush.scope;

import dev.thrush.report.Diagnostic;
import dev.thrush.syntax.tree.Declaration;
import java.util.List;

/** Finds the equation that was meant to continue a function, but spells its name differently. */
final class StrayEquations {
  private StrayEquations() {}

  /** A warning that a top-level function lacks cases, with the likely cause if there is one. */
  static Diagnostic explain(ResolvedModule module, Diagnostic warning) {
    List<Declaration> declarations = module.parsed().declarations();
    int position = module.parsed().indexOf(warning.span().anchor());
    if (position < 0
        || position + 1 == declarations.size()
        || !(declarations.get(position) instanceof Declaration.FunctionBinding function)
        || !(declarations.get(position + 1) instanceof Declaration.FunctionBinding next)
        || !function.name().span().equals(warning.span())
        || !module.signaturesOf(next).isEmpty()
        || !continues(function, next)) {
      return warning;
    }
    String note =
        "the next equation spells the name "
            + Words.code(next.name())
            + ", so it defines another function";
    return warning
        .withNote(note)
        .withRelated(next.name().span(), "did you mean " + Words.code(function.name()) + "?")
        .withDetail(new ScopeDetail.MisspeltEquation(next.name(), function.name().text()));
  }

  private static boolean continues(
      Declaration.FunctionBinding function, Declaration.FunctionBinding next) {
    String name = function.name().text();
    return name.length() >= 3
        && function.equations().getFirst().patterns().size()
            == next.equations().getFirst().patterns().size()
        && !next.name().text().equals(name)
        && !next.name().text().equals(name + "'")
        && !Similarity.among(next.name().text(), List.of(name)).isEmpty();
  }
}
