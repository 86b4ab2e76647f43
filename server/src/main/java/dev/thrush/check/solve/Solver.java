package dev.thrush.check.solve;

import dev.thrush.check.constraint.Goal;
import dev.thrush.check.constraint.Implication;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works through a tree of implications until nothing more can be proved. */
final class Solver {
  /** Each round fills a metavariable, but improvement can also make new ones without end. */
  private static final int ROUNDS = 1000;

  private final Session session;
  private final Progress progress = new Progress();

  Solver(Session session) {
    this.session = session;
  }

  void solveInPlace(Implication scope) {
    solve(scope, Givens.at(session, scope.parent()));
  }

  /** Solves a scope as if nothing were given around it. */
  void solveAlone(Implication scope) {
    solve(scope, new Givens(session));
  }

  private void solve(Implication scope, Givens outer) {
    int outermost = progress.takeOutermost();
    for (int round = 0; round < ROUNDS; round++) {
      Givens givens = outer.with(scope.givens(), scope.level());
      solveGoals(scope, givens);
      int own = progress.takeOutermost();
      for (Implication inner : scope.nested()) {
        solve(inner, givens);
      }
      scope.nested().removeIf(Implication::isSolved);
      int nested = progress.takeOutermost();
      outermost = Math.min(outermost, Math.min(own, nested));
      boolean givensMayDiffer =
          own <= scope.level() && TypeWalk.any(scope.givens(), MetaVariable.class::isInstance);
      if (scope.isSolved() || (nested > scope.level() && !givensMayDiffer)) {
        break;
      }
    }
    progress.restoreOutermost(outermost);
  }

  private void solveGoals(Implication scope, Givens givens) {
    List<Goal> goals = scope.goals();
    for (int round = 0; !goals.isEmpty(); round++) {
      if (round == ROUNDS) {
        throw new LimitReached(
            "the constraints here keep leading to new ones",
            goals.getFirst().cause().origin().span());
      }
      int before = progress.count();
      List<Goal> stuck = new Pass(session, scope, givens, progress).run(goals);
      if (progress.count() == before && !stuck.isEmpty()) {
        new Improvement(session, scope.level(), givens, progress).improve(stuck);
      }
      if (progress.count() == before && stuck.size() > 1) {
        stuck = rewriteWithEachOther(scope, givens, stuck);
      }
      goals.clear();
      if (!givens.provesAnything()) {
        goals.addAll(stuck);
      }
      if (progress.count() == before) {
        return;
      }
    }
  }

  /** Lets each wanted {@code F a ~ t}, which stays to be proved, simplify the goals after it. */
  private List<Goal> rewriteWithEachOther(Implication scope, Givens givens, List<Goal> stuck) {
    List<Goal> families = new ArrayList<>();
    List<Goal> others = new ArrayList<>();
    for (Goal goal : stuck) {
      (ruleOf(goal) == null ? others : families).add(goal);
    }
    if (families.isEmpty()) {
      return stuck;
    }
    Givens extended = givens.copy();
    List<Goal> left = new ArrayList<>();
    for (Goal goal : families) {
      for (Goal rest : new Pass(session, scope, extended, progress).run(List.of(goal))) {
        left.add(rest);
        Rewriter.Rule rule = ruleOf(rest);
        if (rule != null
            && !TypeWalk.anyExpanded(
                extended.rewriter().normalise(rule.right()),
                part -> Types.equal(part, rule.left()))) {
          extended.rewriter().rules().add(rule);
        }
      }
    }
    left.addAll(new Pass(session, scope, extended, progress).run(others));
    return left;
  }

  private static Rewriter.@Nullable Rule ruleOf(Goal goal) {
    if (goal instanceof Goal.Equal equal) {
      if (Types.expand(equal.actual()) instanceof Type.Constructor left && isSaturated(left)) {
        return new Rewriter.Rule(left, equal.expected());
      }
      if (Types.expand(equal.expected()) instanceof Type.Constructor right && isSaturated(right)) {
        return new Rewriter.Rule(right, equal.actual());
      }
    }
    return null;
  }

  private static boolean isSaturated(Type.Constructor type) {
    return type.head().isTypeFamily() && type.arguments().size() == type.head().arity();
  }
}
