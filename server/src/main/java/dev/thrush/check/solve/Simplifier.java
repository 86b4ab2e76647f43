package dev.thrush.check.solve;

import dev.thrush.check.constraint.Goal;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import java.util.ArrayList;
import java.util.List;

/** Questions to the solver that leave no constraints behind in the session. */
public final class Simplifier {
  private Simplifier() {}

  /** A type with its families reduced as far as the givens and the instances allow. */
  public static Type normalise(Session session, List<Type> givens, Type type) {
    return new Givens(session).with(givens, 1).rewriter().normalise(type);
  }

  /** As {@link #normalise}, under the givens of the session's current scope. */
  public static Type normaliseHere(Session session, Type type) {
    return Givens.at(session, session.scope()).rewriter().normalise(type);
  }

  /** Whether the constraints may all hold at once: false only if they surely cannot. */
  public static boolean areConsistent(Session session, List<Type> givens) {
    return !new Givens(session).with(givens, 1).isContradictory();
  }

  /** What is left of the wanted constraints once the givens and the instances are used. */
  public static List<Goal> simplify(
      Session session, List<Type> givens, List<Type> wanted, Origin origin) {
    Implication scope = session.enter(null);
    scope.givens().addAll(givens);
    wanted.forEach(predicate -> session.require(predicate, origin));
    session.suspend(scope);
    session.solve(scope);
    return unsolved(scope);
  }

  /** Every goal in a scope and in those nested in it. */
  public static List<Goal> unsolved(Implication scope) {
    List<Goal> goals = new ArrayList<>(scope.goals());
    scope.nested().forEach(inner -> goals.addAll(unsolved(inner)));
    return goals;
  }

  /**
   * The goals of a scope, and those of nested scopes that make sense outside them: they mention no
   * inner skolem and stand under no given equality.
   */
  public static List<Goal> floatable(Session session, Implication scope) {
    List<Goal> goals = new ArrayList<>(scope.goals());
    for (Implication inner : scope.nested()) {
      if (new Givens(session).with(inner.givens(), inner.level()).equalityLevel() < inner.level()) {
        for (Goal goal : floatable(session, inner)) {
          if (!mentionsSkolemFrom(goal.predicate(), inner.level())) {
            goals.add(goal);
          }
        }
      }
    }
    return goals;
  }

  /** Whether something unknown is given in a scope, so that any goal about variables may hold. */
  public static boolean isOpenEnded(Session session, Implication scope) {
    return Givens.at(session, scope).isOpenEnded();
  }

  /** Whether the givens of a scope contradict each other. */
  public static boolean isUnreachable(Session session, Implication scope) {
    return Givens.at(session, scope).isContradictory();
  }

  static boolean mentionsSkolemFrom(Type type, int level) {
    return TypeWalk.any(
        type, part -> part instanceof TypeVariable skolem && skolem.level() >= level);
  }
}
