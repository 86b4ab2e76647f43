package dev.thrush.check.explain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.constraint.Cause;
import dev.thrush.check.constraint.Failure;
import dev.thrush.check.constraint.Goal;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.solve.CustomErrors;
import dev.thrush.check.solve.FillCheck;
import dev.thrush.check.solve.Instances;
import dev.thrush.check.solve.Predicates;
import dev.thrush.check.solve.Session;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.TypeCode;
import dev.thrush.source.Span;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Chooses which unsolved goals to report, so that one mistake is one error. */
public final class Failures {
  private final Session session;
  private final Excuses excuses;
  private final Set<Span> reported = new HashSet<>();
  private final List<Diagnostic> ambiguous = new ArrayList<>();
  private final List<Failure.Mismatch> mismatches = new ArrayList<>();
  private final List<Diagnostic> others = new ArrayList<>();

  private Failures(Session session) {
    this.session = session;
    this.excuses = new Excuses(session);
  }

  /** Reports what is left in a session whose solving has ended. */
  public static void report(Session session) {
    if (session.scope().isSolved()) {
      return;
    }
    var failures = new Failures(session);
    failures.gather(session.scope(), false);
    if (session.diagnostics().stream()
        .anyMatch(found -> found.code() == TypeCode.CONSTRUCTOR_ARITY)) {
      // A constructor's fields with no parentheses around them count as further parameters.
      failures.mismatches.removeIf(mismatch -> mismatch.origin() instanceof TermOrigin.Parameters);
    }
    new Mismatches(session).explain(failures.mismatches).forEach(session::report);
    failures.others.forEach(session::report);
    if (session.errorCount() == 0) {
      failures.ambiguous.forEach(session::report);
    }
  }

  private void gather(Implication scope, boolean afterMismatch) {
    int before = mismatches.size();
    List<Goal> goals = excuses.unexcused(scope);
    goals.removeIf(this::reportedAsCustom);
    for (Goal goal : goals) {
      if (goal instanceof Goal.Equal equal) {
        gather(equal);
      }
    }
    boolean mismatched = afterMismatch || mismatches.size() > before;
    for (Goal goal : goals) {
      if (goal instanceof Goal.Holds holds && !mismatched) {
        gather(holds, scope);
      }
    }
    scope.nested().forEach(inner -> gather(inner, mismatched));
  }

  private boolean reportedAsCustom(Goal goal) {
    Type message = CustomErrors.find(goal.predicate());
    if (message == null) {
      return false;
    }
    if (excuses.mayAvoidCustomError(goal)) {
      return true;
    }
    List<String> lines = CustomErrors.render(message, new TypePrinter()).lines().toList();
    Diagnostic diagnostic =
        Diagnostic.of(
            TypeCode.CUSTOM_TYPE_ERROR,
            goal.cause().origin().span(),
            lines.isEmpty() ? "" : lines.getFirst());
    for (String line : lines.subList(Math.min(1, lines.size()), lines.size())) {
      diagnostic = diagnostic.withNote(line);
    }
    if (reported.add(diagnostic.span())) {
      others.add(diagnostic);
    }
    return true;
  }

  private void gather(Goal.Equal goal) {
    Cause cause = goal.cause();
    Failure.Clash clash = clashOf(goal);
    if (excuses.mayResolve(clash)) {
      return;
    }
    var mismatch =
        new Failure.Mismatch(
            cause.origin(),
            Substitution.zonk(requireNonNullElse(cause.actual(), goal.actual())),
            Substitution.zonk(requireNonNullElse(cause.expected(), goal.expected())),
            Substitution.zonk(goal.actual()),
            Substitution.zonk(goal.expected()),
            clash,
            cause.actual() == null ? cause.root() : null);
    if (clash == Failure.Clash.FAMILY && TypeWalk.mentionsMeta(goal.predicate())) {
      if (ambiguous.isEmpty()) {
        ambiguous.addAll(new Mismatches(session).explain(List.of(mismatch)));
      }
    } else if (reported.add(cause.origin().span())) {
      mismatches.add(mismatch);
    }
  }

  private Failure.Clash clashOf(Goal.Equal goal) {
    Type left = Types.expand(goal.actual());
    Type right = Types.expand(goal.expected());
    if (Types.isFamilyApplication(left) || Types.isFamilyApplication(right)) {
      return Failure.Clash.FAMILY;
    }
    if (goal.cause().ofKinds()) {
      return Failure.Clash.KINDS;
    }
    if (left instanceof MetaVariable || right instanceof MetaVariable) {
      MetaVariable meta = left instanceof MetaVariable own ? own : (MetaVariable) right;
      var check = new FillCheck(meta, session.budget());
      if (!check.passes(meta == left ? right : left)) {
        return requireNonNull(check.clash());
      }
      return meta.flavour() == MetaVariable.Flavour.VARIABLE
          ? Failure.Clash.RIGID
          : Failure.Clash.UNTOUCHABLE;
    }
    return left instanceof TypeVariable || right instanceof TypeVariable
        ? Failure.Clash.RIGID
        : Failure.Clash.DIFFERENT;
  }

  private void gather(Goal.Holds goal, Implication scope) {
    Type predicate = Substitution.zonk(goal.predicate());
    Failure.Lack lack = lackOf(predicate);
    if (excuses.mayHold(predicate, scope)) {
      return;
    }
    Type root = Substitution.zonk(requireNonNullElse(goal.cause().root(), predicate));
    var failure =
        new Failure.Unsolved(goal.cause().origin(), predicate, root, scope.allGivens(), lack);
    if (lack == Failure.Lack.AMBIGUOUS) {
      if (ambiguous.size() < 3
          && ambiguous.stream().noneMatch(earlier -> sharesVariable(earlier, predicate))) {
        ambiguous.add(new MissingInstances(session, failure).explain());
      }
    } else if (reported.add(failure.origin().span())) {
      others.add(new MissingInstances(session, failure).explain());
    }
  }

  private static boolean sharesVariable(Diagnostic earlier, Type predicate) {
    return earlier.detail() instanceof Failure.Unsolved other
        && TypeWalk.mentions(predicate, TypeWalk.metas(List.of(other.predicate())));
  }

  private Failure.Lack lackOf(Type predicate) {
    if (Predicates.isImplicitParameter(predicate)) {
      return Failure.Lack.NO_INSTANCE;
    }
    if (!(Types.expand(predicate) instanceof Type.Constructor constraint)
        || !Predicates.isClass(constraint)) {
      return TypeWalk.mentionsMeta(predicate) ? Failure.Lack.AMBIGUOUS : Failure.Lack.NO_INSTANCE;
    }
    Instances.Lookup lookup = Instances.lookup(session.environment(), constraint);
    if (!TypeWalk.mentionsMeta(predicate)) {
      return lookup instanceof Instances.Several ? Failure.Lack.OVERLAP : Failure.Lack.NO_INSTANCE;
    }
    boolean open =
        Kinds.writtenArguments(constraint).stream()
            .anyMatch(
                argument -> Types.headOf(argument) == null && TypeWalk.mentionsMeta(argument));
    return open || !(lookup instanceof Instances.None)
        ? Failure.Lack.AMBIGUOUS
        : Failure.Lack.NO_INSTANCE;
  }
}
