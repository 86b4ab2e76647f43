package dev.thrush.check.explain;

import dev.thrush.check.constraint.Call;
import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Failure;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.solve.Session;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.Types;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A mismatch as the rules for common mistakes look at it. */
record Situation(Session session, Failure.Mismatch failure, TypePrinter printer) {
  Type actual() {
    return failure.actual();
  }

  Type expected() {
    return failure.expected();
  }

  Origin origin() {
    return failure.origin();
  }

  Expectation why() {
    return Wording.whyOf(failure.origin());
  }

  String subject() {
    return Wording.subject(failure.origin());
  }

  /** The call whose result does not fit. */
  @Nullable Call call() {
    return failure.origin() instanceof TermOrigin.OfCall result ? result.call() : null;
  }

  /** The expression that does not fit, if it is no name or call. */
  @Nullable Expression expression() {
    return failure.origin() instanceof TermOrigin.OfExpression origin ? origin.expression() : null;
  }

  boolean isInfinite() {
    return failure.clash() == Failure.Clash.INFINITE;
  }

  /** Whether the outermost constructors differ, rather than something inside them. */
  boolean differsAtHead() {
    return !Objects.equals(Types.headOf(actual()), Types.headOf(expected()));
  }

  String show(Type type) {
    return "`" + printer.quantified(type) + "`";
  }
}
