package dev.thrush.check.validity;

import dev.thrush.check.kinds.Closure;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Predicates;
import dev.thrush.check.solve.Session;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.SharedFinding;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Apartness;
import dev.thrush.types.Entity;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.Type;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks equations against an injectivity annotation ("Verifying the injectivity annotation"). */
final class Injectivity {
  private final Session session;
  private final Entity.Family family;

  Injectivity(Session session, Entity.Family family) {
    this.session = session;
    this.family = family;
  }

  /** Adds the variables that a type determines whatever its families reduce to. */
  static void addOutsideFamilies(Type type, Set<TypeVariable> found) {
    Type expanded = Types.expand(type);
    if (expanded instanceof TypeVariable) {
      TypeWalk.addFreeVariables(expanded, found);
    } else if (!Types.isFamilyApplication(expanded)) {
      TypeWalk.parts(expanded).forEach(part -> addOutsideFamilies(part, found));
    }
  }

  @Nullable Diagnostic inOpen(FamilyInstance.Equation equation, Span span) {
    Diagnostic problem = alone(equation, span);
    for (FamilyInstance other : session.environment().familyInstances(family.name(), null)) {
      if (problem == null && other instanceof FamilyInstance.Equation theirs) {
        problem = clash(equation, theirs, List.of(), span);
      }
    }
    return problem;
  }

  @Nullable Diagnostic inClosed(List<FamilyInstance.Equation> equations, int index, Span span) {
    FamilyInstance.Equation equation = equations.get(index);
    Diagnostic problem = alone(equation, span);
    for (int other = 0; problem == null && other <= index; other++) {
      problem = clash(equation, equations.get(other), equations.subList(0, index), span);
    }
    return problem;
  }

  private @Nullable Diagnostic alone(FamilyInstance.Equation equation, Span span) {
    Type right = Types.expand(equation.right());
    if (FamilyValidity.isPartlyUnknown(equation)) {
      return null;
    }
    if (Types.isFamilyApplication(right)) {
      return Predicates.isStandard(((Type.Constructor) right).head().name(), "TypeError")
          ? null
          : broken(span, "its result is another type family");
    }
    if (right instanceof TypeVariable
        && !equation.arguments().stream()
            .allMatch(one -> Types.expand(one) instanceof TypeVariable)) {
      return broken(span, "its result is a bare variable, but its patterns are not");
    }
    Set<TypeVariable> determined = new HashSet<>();
    addDetermined(right, determined);
    for (int position : family.injective()) {
      for (TypeVariable needed :
          TypeWalk.freeVariables(List.of(equation.arguments().get(position)))) {
        if (!determined.contains(needed)) {
          return broken(span, "its result does not determine " + Phrases.quote(needed.text()));
        }
      }
    }
    return null;
  }

  private void addDetermined(Type type, Set<TypeVariable> found) {
    Type expanded = Types.expand(type);
    if (expanded instanceof TypeVariable) {
      TypeWalk.addFreeVariables(expanded, found);
    } else if (!Types.isFamilyApplication(expanded)) {
      TypeWalk.parts(expanded).forEach(part -> addDetermined(part, found));
    } else if (session.has(Extension.UNDECIDABLE_INSTANCES)) {
      var call = (Type.Constructor) expanded;
      injectivePositions(call)
          .forEach(position -> addDetermined(call.arguments().get(position), found));
    }
  }

  private List<Integer> injectivePositions(Type.Constructor call) {
    return session.environment().entity(call.head().name()) instanceof Entity.Family called
        ? called.injective()
        : List.of();
  }

  /** Two equations clash if their results can be equal while their injective arguments are not. */
  private @Nullable Diagnostic clash(
      FamilyInstance.Equation one,
      FamilyInstance.Equation other,
      List<FamilyInstance.Equation> earlier,
      Span span) {
    if (Apartness.isPlain(one.right(), other.right())) {
      return null;
    }
    var fresh = new Closure();
    fresh.bindAll(other.variables());
    List<Type> theirs = fresh.apply(other.arguments());
    var unifier = new TypeMatch(variable -> true);
    if (FamilyValidity.isPartlyUnknown(one)
        || FamilyValidity.isPartlyUnknown(other)
        || !mayBeEqual(unifier, one.right(), fresh.apply(other.right()))) {
      return null;
    }
    List<Type> mine = one.arguments().stream().map(unifier::apply).toList();
    if (family.injective().stream()
            .allMatch(
                position -> Types.equal(mine.get(position), unifier.apply(theirs.get(position))))
        || isShadowed(mine, earlier)
        || isShadowed(
            theirs.stream().map(unifier::apply).toList(),
            earlier.subList(0, Math.max(0, earlier.indexOf(other))))) {
      return null;
    }
    var left = new Type.Constructor(family.head(), one.arguments());
    var right = new Type.Constructor(family.head(), other.arguments());
    return broken(span, Phrases.quote(left) + " and " + Phrases.quote(right) + " can be equal")
        .withDetail(new SharedFinding(Renaming.canonical(left, right), "the other equation"));
  }

  private static boolean isShadowed(List<Type> arguments, List<FamilyInstance.Equation> earlier) {
    return earlier.stream()
        .anyMatch(
            first -> TypeMatch.match(first.variables(), first.arguments(), arguments) != null);
  }

  /** Unifies, taking a family to equal anything but its own use at other injective arguments. */
  private boolean mayBeEqual(TypeMatch unifier, Type first, Type second) {
    Type left = Types.expand(first);
    Type right = Types.expand(second);
    boolean leftCall = Types.isFamilyApplication(left);
    if (left instanceof Type.Constructor one
        && right instanceof Type.Constructor other
        && one.is(other.head())) {
      for (int index = 0;
          index < Math.min(one.arguments().size(), other.arguments().size());
          index++) {
        if ((!leftCall || injectivePositions(one).contains(index))
            && !mayBeEqual(unifier, one.arguments().get(index), other.arguments().get(index))) {
          return false;
        }
      }
      return true;
    }
    if (left instanceof Type.Arrow one && right instanceof Type.Arrow other) {
      return mayBeEqual(unifier, one.parameter(), other.parameter())
          && mayBeEqual(unifier, one.result(), other.result());
    }
    return unifier.add(List.of(left), List.of(right)) != TypeMatch.Outcome.APART;
  }

  private Diagnostic broken(Span span, String reason) {
    String message =
        "this equation keeps " + Phrases.quote(family.name()) + " from being injective: ";
    return Diagnostic.of(DeclarationCode.NOT_INJECTIVE, span, message + reason);
  }
}
