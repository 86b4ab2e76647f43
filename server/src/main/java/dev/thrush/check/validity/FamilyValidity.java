package dev.thrush.check.validity;

import dev.thrush.check.kinds.KindShape;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Families;
import dev.thrush.check.solve.Session;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.SharedFinding;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.EquationSyntax;
import dev.thrush.types.Apartness;
import dev.thrush.types.Entity;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.List;

/** The rules for families and their instances. */
public final class FamilyValidity {
  private FamilyValidity() {}

  /** Checks the right side of an equation. False if it has an illegal form. */
  public static boolean checkRight(Session session, Type.Constructor left, Type right, Span span) {
    if (!TypeValidity.checkForm(session, right, Place.INSTANCE_ARGUMENT, span)) {
      return false;
    }
    return session.has(Extension.UNDECIDABLE_INSTANCES)
        || TypeWalk.mentionsUnknown(left)
        || TypeValidity.passes(session, Termination.ofEquation(left, right, span));
  }

  /** Checks a family that is already defined. */
  public static void checkDeclaration(Session session, Declaration.Family syntax) {
    Name name = session.resolution().nameOf(syntax.head().name());
    if (name == null || !(session.environment().entity(name) instanceof Entity.Family family)) {
      return;
    }
    if (syntax.data()) {
      KindShape shape = KindShape.of(family.head().kind());
      Type result = Types.expand(shape.result());
      if (!shape.givesValues()
          && !(result instanceof TypeVariable)
          && !(result instanceof Type.Unknown)) {
        String message = "there cannot be a data family of kind " + Phrases.quote(shape.result());
        session.report(DeclarationCode.RETURN_KIND, syntax.span(), message);
      }
    }
    List<FamilyInstance.Equation> equations = family.equations();
    List<EquationSyntax> written = syntax.equations();
    if (family.injective().isEmpty() || equations == null || written == null) {
      return;
    }
    var injectivity = new Injectivity(session, family);
    for (int index = 0; index < Math.min(equations.size(), written.size()); index++) {
      Span span = written.get(index).span();
      if (!TypeValidity.passes(session, injectivity.inClosed(equations, index, span))) {
        return;
      }
    }
  }

  /** Checks an instance of an open family against all that are visible, itself among them. */
  public static void checkAgainstOthers(Session session, FamilyInstance instance, Span span) {
    if (!(session.environment().entity(instance.family()) instanceof Entity.Family family)
        || isPartlyUnknown(instance)) {
      return;
    }
    boolean metItself = false;
    for (FamilyInstance other :
        session.environment().familyInstances(family.name(), instance.key())) {
      if (Apartness.isPlain(instance.arguments(), other.arguments())
          || isPartlyUnknown(other)
          || areCompatible(instance, other)) {
        continue;
      }
      if (!metItself && isSameData(instance, other)) {
        metItself = true;
        continue;
      }
      var mine = new Type.Constructor(family.head(), instance.arguments());
      var theirs = new Type.Constructor(family.head(), other.arguments());
      String message =
          "the instances "
              + Phrases.quote(mine)
              + " and "
              + Phrases.quote(theirs)
              + (instance instanceof FamilyInstance.Data ? " overlap" : " overlap, and disagree");
      session.report(
          Diagnostic.of(DeclarationCode.FAMILY_CONFLICT, span, message)
              .withDetail(
                  new SharedFinding(Renaming.canonical(mine, theirs), "the other instance")));
      return;
    }
    if (instance instanceof FamilyInstance.Equation equation && !family.injective().isEmpty()) {
      TypeValidity.passes(session, new Injectivity(session, family).inOpen(equation, span));
    }
  }

  private static boolean areCompatible(FamilyInstance one, FamilyInstance other) {
    if (one instanceof FamilyInstance.Equation mine
        && other instanceof FamilyInstance.Equation theirs) {
      return Families.areCompatible(mine, theirs);
    }
    return TypeMatch.unify(one.arguments(), other.arguments()) == TypeMatch.Outcome.APART;
  }

  private static boolean isSameData(FamilyInstance one, FamilyInstance other) {
    return one instanceof FamilyInstance.Data mine
        && other instanceof FamilyInstance.Data theirs
        && mine.constructors().equals(theirs.constructors())
        && Renaming.relates(mine.arguments(), theirs.arguments());
  }

  static boolean isPartlyUnknown(FamilyInstance instance) {
    return instance.arguments().stream().anyMatch(TypeWalk::mentionsUnknown)
        || (instance instanceof FamilyInstance.Equation equation
            && TypeWalk.mentionsUnknown(equation.right()));
  }
}
