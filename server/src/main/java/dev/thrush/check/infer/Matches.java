package dev.thrush.check.infer;

import static java.util.Objects.requireNonNull;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.constraint.TypeTable;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.report.TypeCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Bindings;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.GuardedBody;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.RightHandSide;
import dev.thrush.types.Binder;
import dev.thrush.types.Name;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Functions, lambdas and cases: rows of patterns with guarded bodies. */
final class Matches {
  private final Inference inference;
  private final Session session;

  /** What a function takes at one position: a value, or a type that a pattern may name. */
  private record Slot(@Nullable Expected value, @Nullable TypeVariable type, boolean required) {}

  Matches(Inference inference) {
    this.inference = inference;
    this.session = inference.session;
  }

  /** Of the skolems made for a type's outer variables, those that {@code @a} can name. */
  static List<TypeVariable> specified(Type type, List<TypeVariable> skolems) {
    List<TypeVariable> specified = new ArrayList<>(skolems.size());
    int index = 0;
    for (Type.Forall forall = Types.quantifierOf(type);
        forall != null;
        forall = Types.quantifierOf(forall.body())) {
      for (Binder binder : forall.binders()) {
        if (index < skolems.size() && binder.visibility() == Binder.Visibility.SPECIFIED) {
          specified.add(skolems.get(index));
        }
        index++;
      }
    }
    return specified;
  }

  void checkLambda(Expression.Lambda lambda, Expected expected) {
    Span span = lambda.body().span();
    var body = new GuardedBody(List.of(), lambda.body(), span);
    var right = new RightHandSide(List.of(body), new Bindings(List.of(), span.atEnd()), span);
    checkFunction(
        lambda,
        "this lambda",
        List.of(new Match(null, false, lambda.parameters(), right, lambda.span())),
        expected);
  }

  void checkLambdaCase(Expression.LambdaCase cases, Expected expected) {
    checkFunction(cases, "this `\\case`", cases.alternatives(), expected);
  }

  void checkCase(Expression.Case match, Expected expected) {
    Type scrutinee = inference.expressions.infer(match.scrutinee());
    inference.table.keep(match.scrutinee(), scrutinee);
    Representations.requireFixed(session, scrutinee, match.scrutinee().span());
    Expected value = Expected.of(scrutinee, new Expectation.Scrutinee(match.scrutinee().span()));
    checkRows(match, match.alternatives(), List.of(new Slot(value, null, false)), expected);
  }

  void checkMultiWayIf(Expression.MultiWayIf ways, Expected expected) {
    keep(ways, List.of());
    checkBodies(ways.branches(), expected);
  }

  /** Checks equations against a type that may have quantifiers to the right of its arrows. */
  void checkFunction(Node owner, String subject, List<Match> rows, Expected expected) {
    int arity = rows.isEmpty() ? 1 : arityOf(rows.getFirst());
    List<Slot> slots = new ArrayList<>(arity);
    expected.skolems().forEach(skolem -> slots.add(new Slot(null, skolem, false)));
    Type whole = expected.given();
    if (whole == null && arity > 0) {
      inferFunction(owner, subject, rows, arity, expected);
      return;
    }
    Implication outer = session.scope();
    Expected result = expected;
    if (whole != null) {
      var origin =
          new TermOrigin.Parameters(subject, arity, whole, headOf(owner, rows), expected.why());
      result =
          Expected.of(takeParameters(whole, origin, slots), resultReason(expected.why(), arity));
    }
    checkRows(owner, rows, slots, result);
    inference.leaveTo(outer);
  }

  void checkRightHandSide(RightHandSide right, Expected expected) {
    Implication outer = session.scope();
    inference.bindings.check(right.where());
    checkBodies(right.bodies(), expected);
    inference.leaveTo(outer);
  }

  /** Notes the types that some rows match, for coverage. */
  void keep(Node owner, List<Type> parameters) {
    inference.table.keepMatch(
        owner, new TypeTable.MatchTypes(parameters, session.scope().allGivens()));
  }

  /** The body of a lambda is not the argument that the lambda is. */
  private static Expectation resultReason(Expectation why, int arity) {
    boolean same =
        arity == 0
            || why == Expectation.NONE
            || why instanceof Expectation.Signature
            || why instanceof Expectation.Method;
    return same || why instanceof Expectation.Part ? why : new Expectation.Part(why);
  }

  /** The first row as far as its last pattern. */
  private static Span headOf(Node owner, List<Match> rows) {
    return rows.isEmpty() || rows.getFirst().patterns().isEmpty()
        ? owner.span()
        : rows.getFirst().span().to(rows.getFirst().patterns().getLast().span());
  }

  private static int arityOf(Match row) {
    int arity = 0;
    for (Pattern pattern : row.patterns()) {
      arity += pattern instanceof Pattern.TypeArgument ? 0 : 1;
    }
    return arity;
  }

  private void inferFunction(
      Node owner, String subject, List<Match> rows, int arity, Expected expected) {
    List<Slot> slots = new ArrayList<>(arity);
    for (int index = 0; index < arity; index++) {
      slots.add(new Slot(Expected.hole(session), null, false));
    }
    Expected result = Expected.hole(session);
    checkRows(owner, rows, slots, result);
    Type type = Types.arrows(valueTypes(slots), result.type());
    Origin origin =
        owner instanceof Expression lambda
            ? new TermOrigin.OfExpression(lambda, expected.why())
            : Origin.of(owner.span(), subject);
    expected.meet(session, type, origin);
  }

  private Type takeParameters(Type whole, TermOrigin.Parameters origin, List<Slot> slots) {
    Type rest = whole;
    for (int taken = 0; ; taken++) {
      if (Subsumption.needsSkolemising(session, rest)) {
        Implication scope = session.enter(new Rigidity(Rigidity.Sort.EXPECTED, "", origin.span()));
        Type quantified = rest;
        rest = Subsumption.skolemise(session, rest);
        specified(quantified, scope.skolems())
            .forEach(skolem -> slots.add(new Slot(null, skolem, false)));
      }
      if (taken == origin.written()) {
        return rest;
      }
      Type expanded = Types.expand(rest);
      if (expanded instanceof Type.Forall forall) {
        session.enter(new Rigidity(Rigidity.Sort.EXPECTED, "", origin.span()));
        TypeVariable bound = forall.binders().getFirst().variable();
        TypeVariable skolem = session.newSkolem(bound.text(), bound.kind());
        slots.add(new Slot(null, skolem, true));
        rest = Types.instantiateFirst(forall, skolem);
        continue;
      }
      Type.Arrow arrow;
      if (expanded instanceof Type.Arrow known) {
        arrow = known;
      } else if (expanded instanceof Type.Unknown) {
        arrow = new Type.Arrow(expanded, expanded);
      } else {
        arrow = new Type.Arrow(session.newOpen(), session.newOpen());
        session.unify(arrow, rest, origin);
      }
      slots.add(new Slot(Expected.of(arrow.parameter(), origin.why()), null, false));
      rest = arrow.result();
    }
  }

  private void checkRows(Node owner, List<Match> rows, List<Slot> slots, Expected result) {
    Expected current = result;
    boolean undecided = result.isUndecided();

    for (Match row : rows) {
      Implication outer = session.scope();
      boolean fits = arityOf(row) == arityOf(rows.getFirst());
      if (fits) {
        inference.patterns.at(Patterns.Place.MATCH, () -> checkPatterns(row.patterns(), slots));
      } else {
        inference.patterns.checkUnknown(row.patterns());
      }
      checkRightHandSide(
          row.rightHandSide(), fits ? current : Expected.of(Type.UNKNOWN, Expectation.NONE));
      inference.leaveTo(outer);
      if (undecided && !result.isUndecided()) {
        String phrase = owner instanceof Declaration ? "an earlier equation" : "an earlier branch";
        current =
            result.because(
                new Expectation.Sibling(
                    phrase, row.rightHandSide().bodies().getFirst().body().span()));
        undecided = false;
      }
    }
    keep(owner, valueTypes(slots));
  }

  private static List<Type> valueTypes(List<Slot> slots) {
    List<Type> types = new ArrayList<>(slots.size());
    for (Slot slot : slots) {
      if (slot.value() != null) {
        types.add(slot.value().type());
      } else if (slot.required()) {
        types.add(Type.UNKNOWN);
      }
    }
    return types;
  }

  private void checkPatterns(List<Pattern> patterns, List<Slot> slots) {
    int next = 0;
    for (Pattern pattern : patterns) {
      if (pattern instanceof Pattern.TypeArgument argument) {
        if (next < slots.size()
            && !slots.get(next).required()
            && slots.get(next).type() instanceof Type type) {
          WrittenTypes.bindPattern(session, argument.type(), type);
          next++;
        } else {
          inference.patterns.check(pattern, Type.UNKNOWN, Expectation.NONE);
        }
        continue;
      }
      while (slots.get(next).value() == null && !slots.get(next).required()) {
        next++;
      }
      Slot slot = slots.get(next++);
      if (slot.value() != null) {
        inference.patterns.check(pattern, slot.value());
      } else {
        bindRequired(pattern, requireNonNull(slot.type()));
      }
    }
  }

  private void bindRequired(Pattern pattern, TypeVariable skolem) {
    if (pattern instanceof Pattern.Parenthesized parenthesized) {
      bindRequired(parenthesized.inner(), skolem);
    } else if (pattern instanceof Pattern.Annotated annotated) {
      Type kind = WrittenTypes.patternSignature(session, annotated.type());
      session.unify(kind, skolem.kind(), Origin.of(pattern.span(), "this kind signature"));
      bindRequired(annotated.inner(), skolem);
    } else if (pattern instanceof Pattern.EmbeddedType embedded) {
      WrittenTypes.bindPattern(session, embedded.type(), skolem);
    } else if (pattern instanceof Pattern.Variable variable) {
      if (inference.resolution.nameOf(variable.name()) instanceof Name name) {
        session.bindTypeVariable(name, skolem);
      }
    } else if (!(pattern instanceof Pattern.Wildcard)) {
      session.report(
          TypeCode.ILLEGAL_TYPE_TERM,
          pattern.span(),
          "this parameter is a type, so only a variable can match it");
      inference.patterns.checkUnknown(List.of(pattern));
    }
  }

  private void checkBodies(List<GuardedBody> bodies, Expected expected) {
    Expected current = expected;
    boolean undecided = bodies.size() > 1 && expected.isUndecided();
    for (GuardedBody body : bodies) {
      Implication outer = session.scope();
      inference.statements.checkGuards(body.guards());
      inference.expressions.check(body.body(), current);
      inference.leaveTo(outer);
      if (undecided && !expected.isUndecided()) {
        current =
            expected.because(
                new Expectation.Sibling("an earlier guarded branch", body.body().span()));
        undecided = false;
      }
    }
  }
}
