package dev.thrush.check.explain;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.constraint.Call;
import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Failure;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.Restriction;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.solve.Session;
import dev.thrush.report.Code;
import dev.thrush.report.Detail;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.TypeCode;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Words the failures of equalities: the likely cause first, then the types and their sources. */
final class Mismatches {
  private final Session session;

  Mismatches(Session session) {
    this.session = session;
  }

  List<Diagnostic> explain(List<Failure.Mismatch> failures) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    Set<Failure> merged = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int index = 0; index < failures.size(); index++) {
      Failure.Mismatch failure = failures.get(index);
      if (merged.contains(failure)) {
        continue;
      }
      Diagnostic diagnostic = explain(failure);
      Failure.Mismatch next = index + 1 < failures.size() ? failures.get(index + 1) : null;
      if (next != null && swapped(failure, next) instanceof Mistake mistake) {
        merged.add(next);
        diagnostic =
            mistake
                .lead(plain(failure, printerFor(failure)))
                .withRelated(next.origin().span(), "the other argument");
      } else if (next != null && isSameMistake(failure, next)) {
        merged.add(next);
        Mistake member = CallMistakes.member(next);
        diagnostic =
            member == null
                ? diagnostic.withRelated(next.origin().span(), "this follows from it")
                : member.lead(plain(failure, printerFor(failure)));
      }
      diagnostics.add(
          diagnostic.detail() == Detail.NONE ? diagnostic.withDetail(failure) : diagnostic);
    }
    return diagnostics;
  }

  private Diagnostic explain(Failure.Mismatch failure) {
    TypePrinter printer = printerFor(failure);
    Diagnostic own = failure.origin().explain(failure, printer);
    if (own != null) {
      return own;
    }
    Failure.Mismatch blamed = requireNonNullElse(Blame.ofResult(failure), failure);
    var situation = new Situation(session, blamed, printer);
    Mistake mistake =
        Mistake.first(
            blamed.predicate() != null || !(blamed.origin() instanceof TermOrigin)
                ? List.of(new VariableMistakes(situation)::find)
                : List.of(
                    new CallMistakes(situation)::find,
                    new ActionMistakes(situation)::find,
                    new ValueMistakes(situation)::find,
                    new VariableMistakes(situation)::find));
    Diagnostic plain = plain(blamed, printer);
    if (blamed != failure) {
      plain = plain.withRelated(failure.origin().span(), "its type comes from this argument");
    }
    return withRestriction(
        withBinders(mistake == null ? plain : mistake.lead(plain), blamed), blamed);
  }

  /** Once a call's result or one argument is wrong, its next argument often seems wrong too. */
  private static boolean isSameMistake(Failure.Mismatch first, Failure.Mismatch second) {
    if (!(Wording.whyOf(second.origin()) instanceof Expectation.Argument argument)) {
      return false;
    }
    return (first.origin() instanceof TermOrigin.OfCall result && result.call() == argument.call())
        || (first.origin() instanceof TermOrigin.ExtraArgument extra
            && extra.call() == argument.call())
        || (Wording.whyOf(first.origin()) instanceof Expectation.Argument earlier
            && earlier.call() == argument.call()
            && Wording.isInfix(argument.call()));
  }

  private static TypePrinter printerFor(Failure.Mismatch failure) {
    return new TypePrinter()
        .reserve(
            List.of(
                failure.expected(),
                failure.actual(),
                failure.expectedPart(),
                failure.actualPart()));
  }

  /** The two types, who has the one and who wants the other. */
  private static Diagnostic plain(Failure.Mismatch failure, TypePrinter printer) {
    Origin origin = failure.origin();
    String actual = "`" + printer.quantified(failure.actual()) + "`";
    String expected = "`" + printer.quantified(failure.expected()) + "`";
    Expectation why = Wording.whyOf(origin);
    String message;
    if (failure.predicate() instanceof Type predicate) {
      message =
          Wording.subject(origin)
              + " needs `"
              + printer.quantified(predicate)
              + "`, but "
              + actual
              + " is not "
              + expected;
    } else if (origin instanceof TermOrigin.OfPattern) {
      String demand =
          why instanceof Expectation.Component || why instanceof Expectation.Field
              ? Wording.demand(why, expected)
              : "the value that it matches has type " + expected;
      message = "this pattern is for values of type " + actual + ", but " + demand;
    } else if (origin instanceof TermOrigin.PatternSignature) {
      message =
          "the value matched here has type "
              + actual
              + ", but the pattern's annotation says "
              + expected;
    } else if (origin instanceof TermOrigin.Main) {
      message = "`main` must be an `IO` action, but it has type " + actual;
    } else if (origin instanceof TermOrigin) {
      message =
          Wording.subject(origin)
              + " has type "
              + actual
              + ", but "
              + Wording.demand(why, expected);
    } else {
      message =
          Wording.subject(origin)
              + " needs "
              + actual
              + " and "
              + expected
              + " to be the same type";
    }
    Diagnostic diagnostic =
        Wording.withSource(Diagnostic.of(codeOf(failure.clash()), origin.span(), message), why);
    if (origin instanceof TermOrigin.ExtraArgument extra) {
      diagnostic = Wording.withFunction(diagnostic, extra.call());
    }
    boolean whole =
        Types.equal(failure.actual(), failure.actualPart())
            && Types.equal(failure.expected(), failure.expectedPart());
    boolean partial =
        TypeShapes.isPartial(failure.actualPart()) && failure.clash() != Failure.Clash.KINDS;
    if (whole
        || partial
        || (failure.clash() != Failure.Clash.DIFFERENT && failure.clash() != Failure.Clash.KINDS)) {
      return diagnostic;
    }
    String parts =
        "`"
            + printer.quantified(failure.actualPart())
            + "` and `"
            + printer.quantified(failure.expectedPart())
            + "`";
    return diagnostic.withNote(
        (failure.clash() == Failure.Clash.KINDS
                ? "their kinds differ: "
                : "the parts that differ are ")
            + parts);
  }

  private static Code codeOf(Failure.Clash clash) {
    return switch (clash) {
      case DIFFERENT, FAMILY, UNTOUCHABLE -> TypeCode.MISMATCH;
      case KINDS -> TypeCode.KIND_MISMATCH;
      case RIGID -> TypeCode.RIGID_VARIABLE;
      case INFINITE -> TypeCode.INFINITE_TYPE;
      case ESCAPE -> TypeCode.ESCAPING_VARIABLE;
      case POLYMORPHIC -> TypeCode.POLYMORPHIC_INSTANCE;
    };
  }

  private static @Nullable Mistake swapped(Failure.Mismatch one, Failure.Mismatch other) {
    if (Wording.whyOf(one.origin()) instanceof Expectation.Argument first
        && Wording.whyOf(other.origin()) instanceof Expectation.Argument second
        && first.call() == second.call()
        && !":".equals(TermMessages.plainName(first.call().function()))
        && TypeShapes.fits(one.actual(), other.expected())
        && TypeShapes.fits(other.actual(), one.expected())) {
      return Mistake.of(
          "the "
              + Wording.ordinal(first.index())
              + " and "
              + Wording.ordinal(second.index())
              + " arguments of "
              + TermMessages.nameOf(first.call().function())
              + " seem to be swapped",
          "");
    }
    return null;
  }

  private static Diagnostic withBinders(Diagnostic diagnostic, Failure.Mismatch failure) {
    Diagnostic result = diagnostic;
    for (Type part : List.of(failure.expectedPart(), failure.actualPart())) {
      if (Types.expand(part) instanceof TypeVariable variable
          && variable.rigidity() instanceof Rigidity rigidity
          && result.related().stream().noneMatch(place -> place.span().equals(rigidity.span()))) {
        result = result.withRelated(rigidity.span(), "`" + variable.text() + "` is bound here");
      }
    }
    return result;
  }

  private Diagnostic withRestriction(Diagnostic diagnostic, Failure.Mismatch failure) {
    Call call =
        Wording.whyOf(failure.origin()) instanceof Expectation.Argument argument
            ? argument.call()
            : null;
    Call own = failure.origin() instanceof TermOrigin.OfCall result ? result.call() : null;
    for (Restriction restriction : session.restrictions()) {
      if (isCallOf(call, restriction) || isCallOf(own, restriction)) {
        return diagnostic
            .withNote(
                "`"
                    + restriction.name().text()
                    + "` has neither parameters nor a signature, so all its uses must agree on one"
                    + " type (the monomorphism restriction); a signature lets it have several")
            .withRelated(restriction.span(), "`" + restriction.name().text() + "` is defined here");
      }
    }
    return diagnostic;
  }

  private boolean isCallOf(@Nullable Call call, Restriction restriction) {
    return call != null
        && call.function() instanceof Expression.Variable variable
        && restriction.name().equals(session.resolution().nameOf(variable.name()));
  }
}
