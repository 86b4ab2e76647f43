package dev.thrush.check.declare;

import dev.thrush.check.kinds.Closure;
import dev.thrush.check.kinds.KindChecker;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Session;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Dependency;
import dev.thrush.syntax.tree.EquationSyntax;
import dev.thrush.syntax.tree.Identifier;
import dev.thrush.types.Entity;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the entity of a family: its injectivity, its equations or its default. */
final class FamilyBody {
  private FamilyBody() {}

  /** A family that is declared at the top level. */
  static Entity check(KindChecker checker, Header header) {
    var declaration = (Declaration.Family) header.source().declaration();
    List<Integer> injective = injective(checker.session(), header);
    List<FamilyInstance.Equation> equations = null;
    if (declaration.equations() != null) {
      equations = new ArrayList<>();
      for (EquationSyntax syntax : declaration.equations()) {
        FamilyInstance.Equation equation =
            header
                    .source()
                    .name()
                    .equals(FamilyEquations.familyOf(checker.session(), syntax.left()))
                ? new FamilyEquations(checker, Map.of()).check(syntax)
                : null;
        equations.add(equation == null ? catchAll(checker.session(), header) : equation);
      }
    }
    return new Entity.Family(header.head(), header.variables(), injective, equations, null, null);
  }

  /** A family of a class, with the defaults that the class gives it, of which one is allowed. */
  static Entity associated(
      KindChecker checker, Header header, Name owner, List<EquationSyntax> defaults) {
    Session session = checker.session();
    if (defaults.size() > 1) {
      String message = Phrases.quote(header.source().name()) + " has more than one default";
      session.report(
          Diagnostic.of(DeclarationCode.ASSOCIATED_TYPE, defaults.get(1).span(), message)
              .withRelated(defaults.getFirst().span(), "the first default"));
    }
    FamilyInstance.Equation fallback =
        defaults.isEmpty() ? null : defaultEquation(checker, defaults.getFirst());
    return new Entity.Family(
        header.head(), header.variables(), injective(session, header), null, owner, fallback);
  }

  /** Stands for an equation that is in error: whatever reaches it is unknown. */
  private static FamilyInstance.Equation catchAll(Session session, Header header) {
    List<TypeVariable> variables = new Closure().bindAll(header.variables());
    return new FamilyInstance.Equation(
        header.source().name(), variables, List.copyOf(variables), Type.UNKNOWN, session.module());
  }

  private static FamilyInstance.@Nullable Equation defaultEquation(
      KindChecker checker, EquationSyntax syntax) {
    FamilyInstance.Equation equation = new FamilyEquations(checker, Map.of()).check(syntax);
    if (equation == null || TypeWalk.anyUnknown(equation.arguments())) {
      return null;
    }
    Set<TypeVariable> seen = new HashSet<>();
    for (Type argument : equation.arguments()) {
      if (!(Types.expand(argument) instanceof TypeVariable variable) || !seen.add(variable)) {
        String message =
            "a default must hold for all types and kinds, but this one fixes an argument of "
                + Phrases.quote(equation.family())
                + " as "
                + Phrases.quote(argument);
        checker.session().report(DeclarationCode.ASSOCIATED_TYPE, syntax.span(), message);
        return null;
      }
    }
    return equation;
  }

  /** The positions that the result determines; an argument determines the variables of its kind. */
  private static List<Integer> injective(Session session, Header header) {
    Dependency annotation = ((Declaration.Family) header.source().declaration()).injectivity();
    if (annotation == null) {
      return List.of();
    }
    List<TypeVariable> parameters = header.variables();
    Set<TypeVariable> determined = new HashSet<>();
    for (Identifier identifier : annotation.to()) {
      int position = header.positionOf(session, identifier);
      if (position >= 0) {
        TypeWalk.addFreeVariables(parameters.get(position), determined);
      }
    }
    List<Integer> positions = new ArrayList<>();
    for (int position = 0; position < parameters.size(); position++) {
      if (determined.contains(parameters.get(position))) {
        positions.add(position);
      }
    }
    return positions;
  }
}
