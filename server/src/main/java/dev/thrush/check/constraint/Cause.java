package dev.thrush.check.constraint;

import dev.thrush.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * How a goal came about: the request that inference made, and the steps taken since.
 *
 * @param actual with {@code expected}, the whole types of a requested equality
 * @param predicate the constraint that was reduced to get the goal
 * @param parent the cause of that constraint
 * @param ofKinds whether the goal compares the kinds of the requested types
 */
public record Cause(
    Origin origin,
    @Nullable Type actual,
    @Nullable Type expected,
    @Nullable Type predicate,
    @Nullable Cause parent,
    int depth,
    boolean ofKinds) {

  public static Cause of(Origin origin) {
    return new Cause(origin, null, null, null, null, 0, false);
  }

  public static Cause ofEquality(Origin origin, Type actual, Type expected) {
    return new Cause(origin, actual, expected, null, null, 0, false);
  }

  /** The cause of the goals that a constraint with this cause reduces to. */
  public Cause through(Type reduced) {
    return new Cause(origin, actual, expected, reduced, this, depth + 1, ofKinds);
  }

  public Cause atKinds() {
    return ofKinds ? this : new Cause(origin, actual, expected, predicate, parent, depth, true);
  }

  /** The constraint that inference asked for, if the goal came from reducing one. */
  public @Nullable Type root() {
    Type root = null;
    for (Cause step = this; step != null && step.predicate != null; step = step.parent) {
      root = step.predicate;
    }
    return root;
  }
}
