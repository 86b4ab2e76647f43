package dev.thrush.check.infer;

import dev.thrush.check.constraint.Call;
import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.report.Code;
import dev.thrush.report.TypeCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Children;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Node;
import dev.thrush.types.Builtins;
import dev.thrush.types.Name;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Type;
import dev.thrush.types.Types;
import java.util.List;

/** Checks expressions against what their places expect. */
final class Expressions {
  private static final Expectation CONDITION = new Expectation.Condition();

  private final Inference inference;
  private final Session session;

  Expressions(Inference inference) {
    this.inference = inference;
    this.session = inference.session;
  }

  /** The type of an expression, with no outer quantifier. */
  Type infer(Expression expression) {
    Expected hole = Expected.hole(session);
    check(expression, hole);
    return hole.type();
  }

  /** Checks against a type that may be quantified. */
  void check(Expression expression, Type type, Expectation why) {
    if (!Subsumption.needsSkolemising(session, type)) {
      check(expression, Expected.of(type, why));
      return;
    }
    Implication scope = session.enter(new Rigidity(Rigidity.Sort.EXPECTED, "", expression.span()));
    Type body = Subsumption.skolemise(session, type);
    check(expression, Expected.of(body, why).under(Matches.specified(type, scope.skolems())));
    session.leave(scope);
  }

  void checkCondition(Expression condition) {
    check(condition, Expected.of(Builtins.BOOL.type(), CONDITION));
  }

  void check(Expression expression, Expected expected) {
    session.budget().spend();
    switch (expression) {
      case Expression.Variable variable -> inference.calls.check(variable, expected);
      case Expression.Constructor constructor -> checkConstructor(constructor, expected);
      case Expression.Application application -> inference.calls.check(application, expected);
      case Expression.TypeApplication application -> inference.calls.check(application, expected);
      case Expression.Binary binary -> inference.calls.check(binary, expected);
      case Expression.Annotated annotated -> inference.calls.check(annotated, expected);
      case Expression.Hole hole -> inference.calls.check(hole, expected);
      case Expression.Operators chain -> check(inference.resolution.associated(chain), expected);
      case Expression.Parenthesized parenthesized -> check(parenthesized.inner(), expected);
      case Expression.Literal literal -> new Literals(inference).check(literal, expected);
      case Expression.Negation negation ->
          new Literals(inference).checkNegation(negation, expected);
      case Expression.Label label -> new Literals(inference).checkLabel(label, expected);
      case Expression.ImplicitParameter parameter -> checkImplicit(parameter, expected);
      case Expression.LeftSection section -> checkLeftSection(section, expected);
      case Expression.RightSection section -> checkRightSection(section, expected);
      case Expression.Tuple tuple -> new Aggregates(inference).checkTuple(tuple, expected);
      case Expression.UnboxedSum sum -> new Aggregates(inference).checkSum(sum, expected);
      case Expression.ListOf list ->
          new Aggregates(inference).checkList(list, list.elements(), expected);
      case Expression.Sequence sequence ->
          new Aggregates(inference).checkSequence(sequence, expected);
      case Expression.Comprehension list -> new Comprehensions(inference).check(list, expected);
      case Expression.Lambda lambda -> inference.matches.checkLambda(lambda, expected);
      case Expression.LambdaCase cases -> inference.matches.checkLambdaCase(cases, expected);
      case Expression.Case match -> inference.matches.checkCase(match, expected);
      case Expression.If conditional -> checkIf(conditional, expected);
      case Expression.MultiWayIf ways -> inference.matches.checkMultiWayIf(ways, expected);
      case Expression.Let let -> checkLet(let, expected);
      case Expression.Do block -> inference.statements.checkDo(block, expected);
      case Expression.RecordConstruction record ->
          new Records(inference).construct(record, expected);
      case Expression.RecordUpdate update -> new RecordUpdates(inference).check(update, expected);
      case Expression.FieldAccess access -> new Records(inference).access(access, expected);
      case Expression.Projection projection -> new Records(inference).project(projection, expected);
      case Expression.Static pointer -> checkStatic(pointer, expected);
      case Expression.Proc proc -> Commands.checkProc(inference, proc, expected);
      case Expression.Spliced spliced -> new Quotations(inference).checkSplice(spliced, expected);
      case Expression.Quotation quotation -> new Quotations(inference).check(quotation, expected);
      case Expression.NameQuotation name -> meet(name, Standard.quoted(session, "Name"), expected);
      case Expression.EmbeddedType type ->
          misplaced(
              type,
              TypeCode.ILLEGAL_TYPE_TERM,
              "a type stands here, where a value is needed",
              expected);
      case Expression.ArrowApplication command -> misplacedCommand(command, expected);
      case Expression.ArrowForm command -> misplacedCommand(command, expected);
      case Expression.Missing missing -> meet(missing, Type.UNKNOWN, expected);
      case Expression.Invalid invalid -> {
        inference.inferSilently(invalid.parts());
        meet(invalid, Type.UNKNOWN, expected);
      }
    }
    if (inference.table.isFull()) {
      inference.table.noteUnlessKnown(expression, expected.type());
    }
  }

  /** Gives a place an expression whose type has been found. */
  void meet(Expression expression, Type actual, Expected expected) {
    inference.table.note(expression, actual);
    expected.meet(session, actual, new TermOrigin.OfExpression(expression, expected.why()));
  }

  private void checkConstructor(Expression.Constructor constructor, Expected expected) {
    if (constructor.name().text().equals("[]") && session.has(Extension.OVERLOADED_LISTS)) {
      new Aggregates(inference).checkList(constructor, List.of(), expected);
    } else {
      inference.calls.check(constructor, expected);
    }
  }

  private void checkImplicit(Expression.ImplicitParameter parameter, Expected expected) {
    Type type = session.newType();
    var use = new TermOrigin.Use("?" + parameter.name(), parameter.span());
    session.require(LocalBindings.implicitParameter(parameter.name(), type), use);
    meet(parameter, type, expected);
  }

  private void checkLeftSection(Expression.LeftSection section, Expected expected) {
    var call = new Expression.Application(section.operator(), section.operand(), section.span());
    inference.calls.check(call, expected);
    if (!session.has(Extension.POSTFIX_OPERATORS)) {
      Calls.asFunction(
          session, expected.type(), new TermOrigin.OfExpression(section, expected.why()));
    }
  }

  private void checkRightSection(Expression.RightSection section, Expected expected) {
    Type operator = inference.calls.typeOfHead(section.operator());
    var gap = new Expression.Missing(section.span().atStart());
    var call = new Call(section, section.operator(), operator, List.of(gap, section.operand()));
    Origin use = Calls.useOf(section.operator(), call);
    Type instance = Subsumption.instantiate(session, operator, use);
    inference.table.note(section.operator(), instance);
    Type.Arrow first = Calls.asFunction(session, instance, new TermOrigin.ExtraArgument(call, 0));
    Type rest = Subsumption.instantiate(session, first.result(), use);
    Type.Arrow second = Calls.asFunction(session, rest, new TermOrigin.ExtraArgument(call, 1));
    Type result = Subsumption.instantiate(session, second.result(), use);
    meet(section, new Type.Arrow(first.parameter(), result), expected);
    check(
        section.operand(),
        second.parameter(),
        new Expectation.Argument(call, 1, result, Expectation.NONE));
  }

  private void checkIf(Expression.If conditional, Expected expected) {
    if (session.has(Extension.REBINDABLE_SYNTAX)) {
      SyntaxCall call =
          SyntaxCall.rebound(inference, conditional, "ifThenElse", 3, conditional.span());
      meet(conditional, call.result(), expected);
      check(conditional.condition(), call.parameter(0), Expectation.NONE);
      check(conditional.whenTrue(), call.parameter(1), Expectation.NONE);
      check(conditional.whenFalse(), call.parameter(2), Expectation.NONE);
      return;
    }
    checkCondition(conditional.condition());
    boolean undecided = expected.isUndecided();
    check(conditional.whenTrue(), expected);
    var first = new Expectation.Sibling("the `then` branch", conditional.whenTrue().span());
    check(conditional.whenFalse(), undecided ? expected.because(first) : expected);
  }

  private void checkLet(Expression.Let let, Expected expected) {
    Implication outer = session.scope();
    inference.bindings.check(let.bindings());
    check(let.body(), expected);
    inference.leaveTo(outer);
  }

  private void checkStatic(Expression.Static pointer, Expected expected) {
    Type wrapper = Standard.newMonad(session);
    Type content = session.newType();
    Origin origin = Origin.of(pointer.span(), "`static`");
    meet(pointer, Types.apply(wrapper, content), expected);
    session.require(Standard.IS_STATIC.apply(wrapper), origin);
    Type typeable = Standard.type(session, "Data.Typeable.Internal", "Typeable");
    session.require(Types.apply(typeable, List.of(Builtins.TYPE, content)), origin);
    check(pointer.body(), content, Expectation.NONE);
    requireClosed(pointer.body(), pointer.span());
  }

  private void requireClosed(Node node, Span pointer) {
    if (node instanceof Expression.Variable variable
        && inference.resolution.nameOf(variable.name()) instanceof Name name
        && name.binder() instanceof Span binder
        && !pointer.contains(binder)
        && !inference.isClosed(name)) {
      String message = "`static` cannot use `" + name.text() + "`, which depends on a parameter";
      session.report(TypeCode.STATIC_NOT_CLOSED, pointer, message);
    }
    Children.of(node).forEach(child -> requireClosed(child, pointer));
  }

  private void misplacedCommand(Expression command, Expected expected) {
    misplaced(
        command, TypeCode.NOT_A_COMMAND, "an arrow command can stand only inside `proc`", expected);
  }

  private void misplaced(Expression expression, Code code, String message, Expected expected) {
    session.report(code, expression.span(), message);
    inference.doubtVariables(expression);
    meet(expression, Type.UNKNOWN, expected);
  }
}
