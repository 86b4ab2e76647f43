package dev.thrush.check.kinds;

import dev.thrush.check.constraint.Failure;
import dev.thrush.check.constraint.Goal;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.solve.Session;
import dev.thrush.report.Diagnostic;
import dev.thrush.source.Span;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The equalities between kinds that checking some types asks for. Most are settled at once; one
 * that waits on a type family is tried again when more is known.
 */
public final class KindEquations {
  private final Session session;
  private final List<Equation> waiting = new ArrayList<>(0);
  private int errors;

  private record Equation(Type actual, Type expected, Supplier<Diagnostic> failure)
      implements Origin {
    @Override
    public Span span() {
      return failure.get().span();
    }

    @Override
    public Diagnostic explain(Failure unsolved, TypePrinter printer) {
      return failure.get();
    }
  }

  KindEquations(Session session) {
    this.session = session;
  }

  /** Makes two kinds equal, now or later. False if they cannot be, which has been reported. */
  public boolean unify(Type actual, Type expected, Supplier<Diagnostic> failure) {
    return actual == expected || attempt(new Equation(actual, expected, failure));
  }

  public void report(Diagnostic diagnostic) {
    errors++;
    session.report(diagnostic);
  }

  /** How many errors have been found, counting those that the session keeps silent. */
  public int errors() {
    return errors;
  }

  /** Tries the waiting equations again, for as long as that settles any. */
  public void retry() {
    int before = Integer.MAX_VALUE;
    while (!waiting.isEmpty() && waiting.size() < before) {
      List<Equation> again = List.copyOf(waiting);
      before = again.size();
      waiting.clear();
      again.forEach(this::attempt);
    }
  }

  /** Leaves what still waits to the solver, which sees what later code settles. */
  public void finish() {
    retry();
    for (Equation equation : waiting) {
      session.unify(equation.actual(), equation.expected(), equation);
    }
    waiting.clear();
  }

  private boolean attempt(Equation equation) {
    List<Goal> stuck = session.tryUnify(equation.actual(), equation.expected(), equation);
    for (Goal goal : stuck) {
      if (goal instanceof Goal.Equal equal && isHopeless(equal.actual(), equal.expected())) {
        report(equation.failure().get());
        return false;
      }
    }
    if (!stuck.isEmpty()) {
      waiting.add(equation);
    }
    return true;
  }

  private boolean isHopeless(Type left, Type right) {
    if (Types.headOf(left) != null && Types.headOf(right) != null) {
      return true;
    }
    return !TypeWalk.mentionsFamily(left)
        && !TypeWalk.mentionsFamily(right)
        && session.scope().allGivens().isEmpty();
  }
}
