package dev.thrush.check.explain;

import dev.thrush.check.constraint.Failure;
import dev.thrush.check.constraint.Goal;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.solve.CustomErrors;
import dev.thrush.check.solve.Predicates;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Simplifier;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Tells which unsolved goals may yet hold, by something that Thrush cannot know. */
record Excuses(Session session) {
  /** A scope's goals, less those that an unknown type, an unknown given or a plugin may settle. */
  List<Goal> unexcused(Implication scope) {
    List<Goal> goals = new ArrayList<>(scope.goals());
    if (!goals.isEmpty()
        && (Simplifier.isOpenEnded(session, scope)
            || scope.allGivens().stream().anyMatch(Excuses::isObscure))) {
      goals.removeIf(goal ->
          !isPlainMismatch(goal)
              && TypeWalk.any(
                  goal.predicate(),
                  part -> part instanceof TypeVariable || part instanceof MetaVariable));
    }
    goals.removeIf(goal -> TypeWalk.mentionsUnknown(goal.predicate()) && !isPlainMismatch(goal));
    if (session.warnings().hasPlugin()) {
      goals.removeIf(goal -> !isPlainMismatch(goal));
    }
    return goals;
  }

  boolean mayHold(Type predicate, Implication scope) {
    return (session.environment().mayHideInstances() && !isAboutSkolems(predicate))
        || mayBeGiven(predicate, scope);
  }

  /** An unseen equation may reduce a family, and an unknown type may have fixed a variable. */
  boolean mayResolve(Failure.Clash clash) {
    return (clash == Failure.Clash.FAMILY || clash == Failure.Clash.UNTOUCHABLE)
        && session.environment().mayHideInstances();
  }

  /** Whether an equation that Thrush cannot see may lead past the {@code TypeError} in a goal. */
  boolean mayAvoidCustomError(Goal goal) {
    return session.environment().mayHideInstances()
        && Types.expand(goal.predicate()) instanceof Type.Constructor stuck
        && stuck.arguments().stream()
            .anyMatch(argument ->
                TypeWalk.mentionsFamily(argument) && CustomErrors.find(argument) == null);
  }

  /** A family of constraints at an unknown type may come to any constraint. */
  private static boolean isObscure(Type given) {
    return Types.isFamilyApplication(Types.expand(given)) && TypeWalk.mentionsUnknown(given);
  }

  private static boolean isPlainMismatch(Goal goal) {
    return goal instanceof Goal.Equal equal
        && Types.headOf(equal.actual()) != null
        && Types.headOf(equal.expected()) != null;
  }

  /** Whether a given about an unknown type, such as {@code Ord _}, may be or imply the goal. */
  private boolean mayBeGiven(Type predicate, Implication scope) {
    for (Type given : scope.allGivens()) {
      List<Type> facts = new ArrayList<>(Predicates.ancestors(session.environment(), given));
      facts.add(given);
      if (facts.stream()
          .anyMatch(fact ->
              TypeWalk.mentionsUnknown(fact)
                  && Objects.equals(Types.headOf(fact), Types.headOf(predicate)))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAboutSkolems(Type predicate) {
    return Types.expand(predicate) instanceof Type.Constructor constraint
        && Predicates.isClass(constraint)
        && constraint.head().name().module().unit().equals("base")
        && Kinds.writtenArguments(constraint).stream()
            .allMatch(argument -> Types.expand(argument) instanceof TypeVariable);
  }
}
