package dev.thrush.check.solve;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses the equation of a type family that applies to some arguments. */
public final class Families {
  private Families() {}

  /** What a saturated family reduces to in one step, if it does. */
  public static @Nullable Type reduce(
      Environment environment, TypeConstructor family, List<Type> arguments) {
    if (LiteralFamilies.defines(family.name())) {
      return LiteralFamilies.reduce(family.name(), arguments);
    }
    if (!(environment.entity(family.name()) instanceof Entity.Family entity)) {
      return null;
    }
    List<FamilyInstance.Equation> closed = entity.equations();
    if (closed != null) {
      return reduceClosed(closed, arguments);
    }
    Name key = requireNonNullElse(Types.keyOf(arguments), Environment.NO_HEAD);
    for (FamilyInstance instance : environment.familyInstances(family.name(), key)) {
      if (instance instanceof FamilyInstance.Equation equation) {
        Substitution match = TypeMatch.match(equation.variables(), equation.arguments(), arguments);
        if (match != null) {
          return rightOf(equation, match);
        }
      }
    }
    return null;
  }

  /** Whether two equations agree wherever both apply ("Compatibility" in the user's guide). */
  public static boolean areCompatible(FamilyInstance.Equation one, FamilyInstance.Equation other) {
    var match = new TypeMatch(variable -> true);
    return switch (match.add(one.arguments(), other.arguments())) {
      case APART -> true;
      case MAYBE_APART -> false;
      case UNIFIABLE -> Types.equal(match.apply(one.right()), match.apply(other.right()));
    };
  }

  /** All the equations of a family, open or closed. */
  static List<FamilyInstance.Equation> equations(Environment environment, Entity.Family family) {
    if (family.equations() != null) {
      return family.equations();
    }
    List<FamilyInstance.Equation> equations = new ArrayList<>();
    for (FamilyInstance instance : environment.familyInstances(family.name(), null)) {
      if (instance instanceof FamilyInstance.Equation equation) {
        equations.add(equation);
      }
    }
    return equations;
  }

  private static @Nullable Type reduceClosed(
      List<FamilyInstance.Equation> equations, List<Type> arguments) {
    for (int index = 0; index < equations.size(); index++) {
      FamilyInstance.Equation equation = equations.get(index);
      Substitution match = TypeMatch.match(equation.variables(), equation.arguments(), arguments);
      if (match != null && isApartFromAll(equations.subList(0, index), equation, arguments)) {
        return rightOf(equation, match);
      }
    }
    return null;
  }

  /** An equation for one unknown type says nothing of another, though the two match. */
  private static Type rightOf(FamilyInstance.Equation equation, Substitution match) {
    return TypeWalk.anyUnknown(equation.arguments()) ? Type.UNKNOWN : match.apply(equation.right());
  }

  private static boolean isApartFromAll(
      List<FamilyInstance.Equation> earlier, FamilyInstance.Equation chosen, List<Type> arguments) {
    List<Type> flat = earlier.isEmpty() ? arguments : flatten(arguments);
    for (FamilyInstance.Equation equation : earlier) {
      if (TypeMatch.unify(equation.arguments(), flat) != TypeMatch.Outcome.APART
          && !areCompatible(equation, chosen)) {
        return false;
      }
    }
    return true;
  }

  /** Replaces each family application by a variable, equal ones by the same. */
  static List<Type> flatten(List<Type> types) {
    List<Type> seen = new ArrayList<>();
    List<Type> names = new ArrayList<>();
    List<Type> flat = new ArrayList<>(types.size());
    for (Type type : types) {
      flat.add(
          Types.replace(
              type,
              part -> {
                if (!Types.isFamilyApplication(part)) {
                  return null;
                }
                for (int index = 0; index < seen.size(); index++) {
                  if (Types.equal(seen.get(index), part)) {
                    return names.get(index);
                  }
                }
                seen.add(part);
                names.add(new TypeVariable("f", Kinds.closedKindOf(part)));
                return names.getLast();
              }));
    }
    return flat;
  }
}
