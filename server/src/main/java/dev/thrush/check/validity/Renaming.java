package dev.thrush.check.validity;

import dev.thrush.types.Kinds;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.List;

/** Compares types up to the names of their free variables. */
final class Renaming {
  private Renaming() {}

  /** Whether each type is an instance of the other, or may be for all that is known. */
  static boolean relates(Type one, Type other) {
    return isDoubtful(one) || isDoubtful(other) || relates(List.of(one), List.of(other));
  }

  static boolean relates(List<Type> one, List<Type> other) {
    return generalizes(one, other) && generalizes(other, one);
  }

  /** A text that is the same for types that differ only in the names of their variables. */
  static String canonical(Type type) {
    var numbering = new Substitution();
    int next = 0;
    for (TypeVariable variable : TypeWalk.freeVariables(List.of(type))) {
      numbering.put(variable, new TypeVariable("t" + next++, variable.kind()));
    }
    return TypePrinter.show(Types.expandAll(numbering.apply(type)));
  }

  /** As the other {@code canonical}, for two types in either order. */
  static String canonical(Type one, Type other) {
    String first = canonical(one);
    String second = canonical(other);
    return first.compareTo(second) < 0 ? first + " | " + second : second + " | " + first;
  }

  private static boolean generalizes(List<Type> patterns, List<Type> targets) {
    List<TypeVariable> variables = List.copyOf(TypeWalk.freeVariables(patterns));
    Substitution match = TypeMatch.match(variables, patterns, targets);
    return match != null
        && variables.stream()
            .allMatch(one -> Types.equal(match.apply(one.kind()), Kinds.kindOf(match.apply(one))));
  }

  private static boolean isDoubtful(Type type) {
    return TypeWalk.mentionsUnknown(type)
        || TypeWalk.freeVariables(List.of(type)).stream()
            .anyMatch(variable -> TypeWalk.mentionsUnknown(variable.kind()));
  }
}
