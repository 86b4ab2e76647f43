package dev.thrush.check.kinds;

import dev.thrush.check.solve.Predicates;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.Types;
import org.jspecify.annotations.Nullable;

/** Views of constraints that declarations need. */
public final class Constraints {
  private Constraints() {}

  /** Whether a constraint is {@code a ~ b} or {@code a ~~ b}. */
  public static boolean isEquality(Type predicate) {
    return Predicates.sidesOf(Types.expand(predicate)) != null;
  }

  /** The constraint as a class with its arguments, if it is one. */
  public static Type.@Nullable Constructor asClass(Type predicate) {
    Type expanded = Types.expand(predicate);
    return Predicates.isClass(expanded) ? (Type.Constructor) expanded : null;
  }

  public static boolean isTuple(Type.Constructor predicate) {
    return Tuples.sortOf(predicate.head().name()) == Tuples.Sort.CONSTRAINT;
  }

  /** What a type applies to its arguments, with synonyms expanded. */
  public static Type functionOf(Type type) {
    Type current = Types.expand(type);
    while (current instanceof Type.Application application) {
      current = Types.expand(application.function());
    }
    return current;
  }
}
