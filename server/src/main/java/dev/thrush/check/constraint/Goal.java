package dev.thrush.check.constraint;

import dev.thrush.types.Builtins;
import dev.thrush.types.Type;

/** A constraint that is still to be proved. */
public sealed interface Goal {
  Cause cause();

  /** The goal as a type of kind {@code Constraint}. */
  Type predicate();

  /** Two types must be the same. */
  record Equal(Type actual, Type expected, Cause cause) implements Goal {
    @Override
    public Type predicate() {
      return Builtins.equality(actual, expected);
    }
  }

  /** A class constraint, or any other that is not yet known to be an equality. */
  record Holds(Type predicate, Cause cause) implements Goal {}
}
