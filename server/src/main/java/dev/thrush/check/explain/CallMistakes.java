package dev.thrush.check.explain;

import dev.thrush.check.constraint.Call;
import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Failure;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Type;
import dev.thrush.types.Types;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Mistakes in how a function is given its arguments. */
final class CallMistakes {
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/");

  private final Situation situation;
  private final Type actual;
  private final Type expected;
  private final Expectation why;

  CallMistakes(Situation situation) {
    this.situation = situation;
    this.actual = situation.actual();
    this.expected = situation.expected();
    this.why = situation.why();
  }

  /** {@code f x-1}, written as if the operator bound tighter than the call. */
  static @Nullable Mistake tightOperator(Origin origin) {
    Call own =
        origin instanceof TermOrigin.OfCall result
            ? result.call()
            : origin instanceof TermOrigin.Use use ? use.call() : null;
    Mistake mistake = own == null ? null : tightOperator(own);
    return mistake == null && Wording.whyOf(origin) instanceof Expectation.Argument argument
        ? tightOperator(argument.call())
        : mistake;
  }

  @Nullable Mistake find() {
    return Mistake.first(
        List.of(
            () -> tightOperator(situation.origin()),
            this::otherLanguage,
            this::appliedValue,
            this::looseArgument,
            this::tooManyArguments,
            this::tooManyParameters,
            this::tupledArguments,
            this::listOperators,
            this::tooFewArguments));
  }

  private static @Nullable Mistake tightOperator(Call call) {
    String operator = TermMessages.plainName(call.function());
    if (operator == null
        || !ARITHMETIC.contains(operator)
        || call.arguments().size() != 2
        || !Wording.isInfix(call)) {
      return null;
    }
    Span sign = call.function().span();
    Expression left = call.arguments().getFirst();
    boolean negative = operator.equals("-") && left.span().end() < sign.start();
    if (sign.end() != call.arguments().getLast().span().start()) {
      return null;
    }
    Expression head = left;
    while (head instanceof Expression.Application application) {
      head = application.function();
    }
    String function = TermMessages.nameOf(head);
    if (negative) {
      return Mistake.of(
          "this `-` subtracts from " + function + "; it is not the sign of an argument",
          "a negative argument goes in parentheses, as in `f (-1)`");
    }
    return head == left || left.span().end() != sign.start()
        ? null
        : Mistake.of(
            "a call binds tighter than `"
                + operator
                + "`, so its left side is the whole call of "
                + function,
            "an argument with an operator goes in parentheses, as in `f (x " + operator + " 1)`");
  }

  /** {@code xs[0]} and {@code person.age}. */
  private @Nullable Mistake otherLanguage() {
    if (situation.origin() instanceof TermOrigin.ExtraArgument extra
        && TypeShapes.isList(actual)
        && extra.call().arguments().get(extra.taken()) instanceof Expression.ListOf index
        && index.elements().size() == 1
        && extra.taken() == 0
        && extra.call().function().span().end() == index.span().start()) {
      return Mistake.alone(
          situation.subject() + " is a list, and brackets do not index it",
          "`!!` takes the element at a position");
    }
    return member(situation.failure());
  }

  /** A dot with no spaces after a value that is no function, as in {@code person.age}. */
  static @Nullable Mistake member(Failure.Mismatch failure) {
    return Wording.whyOf(failure.origin()) instanceof Expectation.Argument argument
            && argument.index() == 0
            && ".".equals(TermMessages.plainName(argument.call().function()))
            && argument.call().arguments().size() == 2
            && argument.call().arguments().getFirst() instanceof Expression.Variable value
            && argument.call().arguments().getLast() instanceof Expression.Variable function
            && value.span().end() + 1 == function.span().start()
            && !TypeShapes.isFunction(failure.actual())
        ? Mistake.alone(
            "`.` composes two functions, but " + TermMessages.nameOf(value) + " is not one",
            "a function or field comes before its argument: `"
                + function.name().written()
                + " "
                + value.name().written()
                + "`")
        : null;
  }

  /**
   * {@code f ((n - 1) xs)}: the operator's result is given an argument, so its operands seem to be
   * functions.
   */
  private @Nullable Mistake appliedValue() {
    return why instanceof Expectation.Argument argument
            && TermMessages.plainName(argument.call().function()) instanceof String operator
            && ARITHMETIC.contains(operator)
            && argument.call().arguments().size() > 2
            && TypeShapes.isFunction(expected)
        ? Mistake.alone(
            "the result of `" + operator + "` is a number, but it is given an argument",
            "arguments are separated by spaces alone, with no parentheses around them all")
        : null;
  }

  /** {@code putStrLn "a" ++ name}. */
  private @Nullable Mistake looseArgument() {
    return why instanceof Expectation.Argument argument
            && argument.index() == 0
            && Wording.isInfix(argument.call())
            && "++".equals(TermMessages.plainName(argument.call().function()))
            && situation.call() instanceof Call call
            && call.whole() == argument.call().arguments().getFirst()
            && !call.arguments().isEmpty()
            && TypeShapes.head(actual).equals("IO")
        ? Mistake.of(
            "a call binds tighter than `++`, so its left side is the whole call of "
                + TermMessages.nameOf(call.function()),
            "put the argument in parentheses, or `$` before it")
        : null;
  }

  private @Nullable Mistake tooManyArguments() {
    if (!(situation.origin() instanceof TermOrigin.ExtraArgument extra)) {
      return null;
    }
    Call call = extra.call();
    String subject = situation.subject();
    int given = call.arguments().size();
    if (situation.isInfinite()) {
      return Mistake.alone(
          subject
              + " is applied to itself, or to something that holds it, so its type would be"
              + " infinite",
          "");
    }
    if (extra.taken() == 0) {
      return Mistake.alone(
          subject
              + " has type "
              + situation.show(actual)
              + ", which is no function, but it is given "
              + TermMessages.count(given, "argument"),
          "an operator or a comma may be missing");
    }
    List<Type> parameters = TypeShapes.parameters(call.type());
    if (Wording.isInfix(call) && extra.taken() == 2) {
      return Mistake.alone(
          "this use of "
              + subject
              + " has type "
              + situation.show(actual)
              + ", which is no function, but it is given an argument",
          "an operator or a comma may be missing");
    }
    boolean tuple =
        !parameters.isEmpty()
            && TypeShapes.tupleSize(parameters.getFirst()) == given - extra.taken() + 1;
    return Mistake.alone(
        subject
            + " takes "
            + TermMessages.count(extra.taken(), "argument")
            + ", but is given "
            + given,
        tuple
            ? "it takes a tuple: write the arguments in parentheses, with commas between them"
            : continuation(call.arguments(), extra.taken()));
  }

  /** Spans know no lines, but so wide a gap before an argument is nearly always a line break. */
  private static String continuation(List<Expression> arguments, int taken) {
    int gap = arguments.get(taken).span().start() - arguments.get(taken - 1).span().end();
    return gap > 2 ? "a line that is indented more than the one above it continues that one" : "";
  }

  private @Nullable Mistake tooManyParameters() {
    if (!(situation.origin() instanceof TermOrigin.Parameters parameters)
        || situation.isInfinite()) {
      return null;
    }
    int room = TypeShapes.parameters(parameters.whole()).size();
    String takes = room == 0 ? ", which is no function" : ", which takes " + room;
    return Mistake.alone(
        situation.subject()
            + " has "
            + TermMessages.count(parameters.written(), "parameter")
            + ", but "
            + Wording.demand(why, situation.show(parameters.whole()))
            + takes,
        "");
  }

  private @Nullable Mistake tupledArguments() {
    if (situation.origin() instanceof TermOrigin.OfPattern written
        && written.pattern() instanceof Pattern.Tuple
        && TypeShapes.tupleSize(expected) == 0
        && Types.headOf(expected) != null) {
      return Mistake.alone(
          "this pattern is a tuple, but the value that it matches has type "
              + situation.show(expected),
          "separate parameters have spaces between them, and no parentheses or commas");
    }
    if (why instanceof Expectation.Argument argument
        && situation.expression() instanceof Expression.Tuple tuple
        && TypeShapes.tupleSize(expected) == 0
        && !Wording.isInfix(argument.call())
        && TypeShapes.parameters(argument.call().type()).size()
            >= argument.call().arguments().size() - 1 + tuple.elements().size()) {
      return tupled(argument.call());
    }
    if (situation.call() instanceof Call call
        && call.arguments().size() == 1
        && call.arguments().getFirst() instanceof Expression.Tuple tuple
        && TypeShapes.parameters(call.type()).size() == tuple.elements().size()
        && TypeShapes.tupleSize(TypeShapes.parameters(call.type()).getFirst()) == 0) {
      return tupled(call);
    }
    if (why instanceof Expectation.Part part
        && part.whole() instanceof Expectation.Argument argument
        && argument.call().arguments().get(argument.index())
            instanceof Expression.Parenthesized parenthesized
        && parenthesized.inner() instanceof Expression.Lambda lambda
        && lambda.parameters().size() == 1
        && lambda.parameters().getFirst() instanceof Pattern.Tuple
        && TypeShapes.isFunction(expected)) {
      return Mistake.of(
          "this lambda takes one tuple, but "
              + TermMessages.nameOf(argument.call().function())
              + " gives it separate arguments",
          "write its parameters with spaces between them, and no parentheses");
    }
    return null;
  }

  private static Mistake tupled(Call call) {
    return Mistake.of(
        TermMessages.nameOf(call.function())
            + " takes its arguments one after another, not as a tuple",
        "leave out the parentheses and commas");
  }

  private @Nullable Mistake listOperators() {
    if (!(why instanceof Expectation.Argument argument)
        || (!situation.differsAtHead() && !situation.isInfinite())) {
      return null;
    }
    String operator = TermMessages.plainName(argument.call().function());
    if (":".equals(operator) && argument.index() == 0 && TypeShapes.isList(actual)) {
      return Mistake.of(
          "`:` puts one element at the front of a list, but its left side is a list",
          "`++` joins two lists, and `xs ++ [x]` adds an element at the end");
    }
    if (":".equals(operator)
        && argument.index() == 1
        && !TypeShapes.isList(actual)
        && !TypeShapes.isFunction(actual)) {
      return Mistake.of(
          "`:` needs a list on its right", "to add an element at the end, write `xs ++ [x]`");
    }
    if ("++".equals(operator)
        && TypeShapes.content(expected) instanceof Type element
        && TypeShapes.fits(actual, element)) {
      return Mistake.of(
          "`++` joins two lists, but " + situation.subject() + " is one element",
          argument.index() == 0
              ? "`:` puts an element before a list"
              : "put it in brackets to make a list of it");
    }
    return null;
  }

  private @Nullable Mistake tooFewArguments() {
    if (!(situation.call() instanceof Call call)
        || situation.isInfinite()
        || Types.expand(expected) instanceof MetaVariable) {
      return null;
    }
    int missing = TypeShapes.parameters(actual).size() - TypeShapes.parameters(expected).size();
    if (missing <= 0 || TermMessages.plainName(call.function()) == null) {
      return null;
    }
    Type rest = actual;
    for (int taken = 0;
        taken < missing && Types.expand(rest) instanceof Type.Arrow arrow;
        taken++) {
      rest = arrow.result();
    }
    String function = TermMessages.nameOf(call.function());
    int given = call.arguments().size();
    if (!TypeShapes.fits(rest, expected) && (given == 0 || TypeShapes.isFunction(expected))) {
      return null;
    }
    if (Wording.isInfix(call) && function.equals("`.`")) {
      return Mistake.of(
          "`.` makes a function, but a value is needed here",
          "apply the whole composition with `$`, or put it in parentheses");
    }
    boolean followed =
        why instanceof Expectation.Argument outer
            && !Wording.isInfix(outer.call())
            && outer.index() + 1 < outer.call().arguments().size();
    String advice =
        followed
            ? "if what follows is meant for " + function + ", put that call in parentheses"
            : "";
    return given > 0 && !TypeShapes.isFunction(expected)
        ? Mistake.of(
            function
                + " takes "
                + TermMessages.count(given + missing, "argument")
                + ", but is given "
                + given,
            advice)
        : Mistake.of(function + " is missing " + TermMessages.count(missing, "argument"), advice);
  }
}
