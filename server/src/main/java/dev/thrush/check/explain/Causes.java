package dev.thrush.check.explain;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.constraint.Call;
import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Failure;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.solve.DataTypes;
import dev.thrush.check.solve.Session;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Statement;
import dev.thrush.types.Entity;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Name;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Type;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Recognises the common mistakes behind two types that differ. */
final class Causes {
  private final Session session;
  private final Failure.Mismatch failure;
  private final TypePrinter printer;
  private final Type actual;
  private final Type expected;
  private final Expectation why;
  private final String subject;

  /**
   * A cause, and what to do about it.
   *
   * @param standsAlone whether the headline says all, so that the two types need not follow
   */
  record Finding(String headline, String advice, boolean standsAlone) {}

  Causes(Session session, Failure.Mismatch failure, TypePrinter printer) {
    this.session = session;
    this.failure = failure;
    this.printer = printer;
    this.actual = failure.actual();
    this.expected = failure.expected();
    this.why = Wording.whyOf(failure.origin());
    this.subject = Wording.subject(failure.origin());
  }

  @Nullable Finding find() {
    List<Supplier<@Nullable Finding>> rules =
        failure.predicate() != null || !(failure.origin() instanceof TermOrigin)
            ? List.of(this::variables)
            : List.of(
                this::tooManyArguments,
                this::tooManyParameters,
                this::statements,
                this::tupledArguments,
                this::listOperators,
                this::tooFewArguments,
                this::conversions,
                this::wrappers,
                this::variables);
    for (Supplier<@Nullable Finding> rule : rules) {
      Finding finding = rule.get();
      if (finding != null) {
        return finding;
      }
    }
    return null;
  }

  private @Nullable Finding tooManyArguments() {
    if (!(failure.origin() instanceof TermOrigin.ExtraArgument extra)) {
      return null;
    }
    Call call = extra.call();
    int given = call.arguments().size();
    if (failure.clash() == Failure.Clash.INFINITE) {
      return alone(
          subject
              + " is applied to itself, or to something that holds it, so its type would be"
              + " infinite",
          "");
    }
    if (extra.taken() == 0) {
      String advice =
          given == 1
              ? "an operator or a comma may be missing"
              : "an operator, a comma or parentheses may be missing";
      return alone(
          subject
              + " has type "
              + show(actual)
              + ", which is no function, but it is given "
              + TermMessages.count(given, "argument"),
          advice);
    }
    List<Type> parameters = TypeShapes.parameters(call.type());
    String advice = "";
    if (!parameters.isEmpty()
        && TypeShapes.tupleSize(parameters.getFirst()) == given - extra.taken() + 1) {
      advice = "it takes a tuple: write the arguments in parentheses, with commas between them";
    } else if (!Wording.isInfix(call)
        && call.arguments().get(extra.taken() - 1) instanceof Expression.Variable inner) {
      advice =
          "if `"
              + inner.name().written()
              + "` is meant to take what follows it, put that call in parentheses";
    }
    return alone(
        subject
            + " takes "
            + TermMessages.count(extra.taken(), "argument")
            + ", but is given "
            + given,
        advice);
  }

  private @Nullable Finding tooManyParameters() {
    if (!(failure.origin() instanceof TermOrigin.Parameters parameters)
        || failure.clash() == Failure.Clash.INFINITE) {
      return null;
    }
    int room = TypeShapes.parameters(parameters.whole()).size();
    String takes = room == 0 ? ", which is no function" : ", which takes " + room;
    return alone(
        subject
            + " has "
            + TermMessages.count(parameters.written(), "parameter")
            + ", but "
            + Wording.demand(why, show(parameters.whole()))
            + takes,
        "");
  }

  private @Nullable Finding statements() {
    if (failure.origin() instanceof TermOrigin.Block) {
      return alone(
          "a `do` block makes an action, but " + Wording.demand(why, show(expected)),
          "`do` is for monads such as `IO`; plain values need only `let` and `in`");
    }
    if (!(why instanceof Expectation.Action action)
        || TypeShapes.isFunction(actual)
        || !differsAtHead()) {
      return null;
    }
    Type monad =
        Types.splitApplication(Types.expand(expected)) instanceof Type.Application split
            ? split.function()
            : expected;
    boolean plain =
        TypeShapes.content(actual) == null
            || TypeShapes.isList(actual)
            || TypeShapes.head(actual).equals("Map");
    if (action.statement() instanceof Statement.Bind && plain) {
      return finding(
          "`<-` runs an action, but " + subject + " is a plain value",
          "name a plain value with `let`");
    }
    if (plain) {
      return finding(
          "each line of a `do` block must be an action, but " + subject + " is a plain value",
          "`pure` makes an action that gives a value");
    }
    String advice =
        TypeShapes.head(actual).equals("IO")
                && !TypeShapes.head(expected).equals("Maybe")
                && !TypeShapes.isList(expected)
            ? "`liftIO` runs an `IO` action in a monad that is built on `IO`"
            : "";
    return finding(
        "this `do` block is in the monad " + show(monad) + ", and all its lines must be", advice);
  }

  private @Nullable Finding tupledArguments() {
    if (why instanceof Expectation.Argument argument
        && failure.origin() instanceof TermOrigin.OfExpression origin
        && origin.expression() instanceof Expression.Tuple tuple
        && TypeShapes.tupleSize(expected) == 0
        && !Wording.isInfix(argument.call())
        && TypeShapes.parameters(argument.call().type()).size()
            >= argument.call().arguments().size() - 1 + tuple.elements().size()) {
      return tupled(argument.call());
    }
    if (failure.origin() instanceof TermOrigin.OfCall origin
        && origin.call().arguments().size() == 1
        && origin.call().arguments().getFirst() instanceof Expression.Tuple tuple
        && TypeShapes.parameters(origin.call().type()).size() == tuple.elements().size()
        && TypeShapes.tupleSize(TypeShapes.parameters(origin.call().type()).getFirst()) == 0) {
      return tupled(origin.call());
    }
    return null;
  }

  private static Finding tupled(Call call) {
    return finding(
        TermMessages.nameOf(call.function())
            + " takes its arguments one after another, not as a tuple",
        "leave out the parentheses and commas");
  }

  private @Nullable Finding listOperators() {
    if (!(why instanceof Expectation.Argument argument)
        || !differsAtHead() && failure.clash() != Failure.Clash.INFINITE) {
      return null;
    }
    String operator = TermMessages.plainName(argument.call().function());
    if (":".equals(operator) && argument.index() == 0 && TypeShapes.isList(actual)) {
      return finding(
          "`:` puts one element before a list, but its left side is a list",
          "`++` joins two lists");
    }
    if (":".equals(operator)
        && argument.index() == 1
        && !TypeShapes.isList(actual)
        && !TypeShapes.isFunction(actual)) {
      return finding(
          "`:` needs a list on its right", "to add an element at the end, write `xs ++ [x]`");
    }
    if ("++".equals(operator)
        && TypeShapes.content(expected) instanceof Type element
        && TypeShapes.fits(actual, element)) {
      return finding(
          "`++` joins two lists, but " + subject + " is one element",
          argument.index() == 0
              ? "`:` puts an element before a list"
              : "put it in brackets to make a list of it");
    }
    return null;
  }

  private @Nullable Finding tooFewArguments() {
    if (!(failure.origin() instanceof TermOrigin.OfCall origin)
        || Types.expand(expected) instanceof MetaVariable) {
      return null;
    }
    int missing = TypeShapes.parameters(actual).size() - TypeShapes.parameters(expected).size();
    if (missing <= 0 || TermMessages.plainName(origin.call().function()) == null) {
      return null;
    }
    Type rest = actual;
    for (int taken = 0;
        taken < missing && Types.expand(rest) instanceof Type.Arrow arrow;
        taken++) {
      rest = arrow.result();
    }
    if (!TypeShapes.fits(rest, expected)) {
      return null;
    }
    String function = TermMessages.nameOf(origin.call().function());
    if (Wording.isInfix(origin.call()) && function.equals("`.`")) {
      return finding(
          "`.` makes a function, but a value is needed here",
          "apply the whole composition with `$`, or put it in parentheses");
    }
    String advice = "";
    if (why instanceof Expectation.Argument outer
        && Wording.isInfix(outer.call())
        && outer.index() == 0
        && "-".equals(TermMessages.plainName(outer.call().function()))) {
      advice =
          "this reads as a subtraction; a negative argument goes in parentheses, as in `f (-1)`";
    } else if (why instanceof Expectation.Argument outer
        && !Wording.isInfix(outer.call())
        && outer.index() + 1 < outer.call().arguments().size()) {
      advice = "if what follows is meant for " + function + ", put that call in parentheses";
    }
    return finding(function + " is missing " + TermMessages.count(missing, "argument"), advice);
  }

  private @Nullable Finding conversions() {
    Type has = failure.actualPart();
    Type needs = failure.expectedPart();
    if (TypeShapes.isWhole(has) && (TypeShapes.isFractional(needs) || TypeShapes.isWhole(needs))) {
      return finding(numbers(), "`fromIntegral` converts from " + show(has));
    }
    if (TypeShapes.isFractional(has)
        && (TypeShapes.isFractional(needs) || TypeShapes.isWhole(needs))) {
      return finding(
          numbers(),
          TypeShapes.isWhole(needs)
              ? "`round`, `floor` or `ceiling` makes a whole number"
              : "`realToFrac` converts between them");
    }
    if (failure.origin() instanceof TermOrigin.OfPattern) {
      return null;
    }
    Set<String> packed = Set.of("Text", "ByteString");
    if (TypeShapes.isString(has) && packed.contains(TypeShapes.head(needs))) {
      boolean literal =
          failure.origin() instanceof TermOrigin.OfExpression origin
              && origin.expression() instanceof Expression.Literal;
      return finding(
          "a `String` is not a " + show(needs),
          "`pack` converts it"
              + (literal ? ", and OverloadedStrings lets literals be either" : ""));
    }
    if (packed.contains(TypeShapes.head(has)) && TypeShapes.isList(needs)) {
      return finding("a " + show(has) + " is not a `String`", "`unpack` converts it");
    }
    if (TypeShapes.head(actual).equals("Char") && TypeShapes.isString(expected)) {
      return finding(
          subject + " is one `Char`, but a `String` is needed",
          "a string is written in double quotes, and `[c]` makes one of a character");
    }
    if (TypeShapes.isString(actual) && TypeShapes.head(expected).equals("Char")) {
      return finding(
          subject + " is a `String`, but one `Char` is needed",
          "a character is written in single quotes");
    }
    return TypeShapes.isString(expected)
            && (TypeShapes.isWhole(actual) || TypeShapes.isFractional(actual))
        ? finding(
            subject + " is a number, but a `String` is needed", "`show` writes a number as text")
        : null;
  }

  private String numbers() {
    return show(failure.actualPart())
        + " and "
        + show(failure.expectedPart())
        + " are different number types, and neither is converted by itself";
  }

  private @Nullable Finding wrappers() {
    if (failure.origin() instanceof TermOrigin.OfPattern) {
      return wrappedPattern();
    }
    if (TypeShapes.content(actual) instanceof Type inside
        && TypeShapes.plainlyFits(inside, expected)) {
      return switch (TypeShapes.head(actual)) {
        case "IO" ->
            finding(
                subject + " is an action that gives " + show(inside) + ", not that value itself",
                "run it first in a `do` block, with `<-`");
        case "Maybe" ->
            finding(
                subject + " may be `Nothing`, but a plain " + show(expected) + " is needed",
                "take it apart with `case`, `maybe` or `fromMaybe`");
        case "List" ->
            finding(subject + " is a list, but one " + show(expected) + " is needed", "");
        default ->
            finding(
                subject + " holds its " + show(inside) + " inside " + show(actual),
                unwrapping(actual));
      };
    }
    if (TypeShapes.content(expected) instanceof Type inside
        && TypeShapes.plainlyFits(actual, inside)) {
      return switch (TypeShapes.head(expected)) {
        case "Maybe" ->
            finding(
                subject + " is a plain " + show(actual) + ", but a `Maybe` is needed",
                "wrap it in `Just`");
        case "List" ->
            finding(
                subject + " is one " + show(actual) + ", but a list of them is needed",
                "put it in brackets");
        case "IO", "" ->
            finding(
                subject
                    + " is a plain "
                    + show(actual)
                    + ", but an action that gives one is needed",
                "wrap it in `pure`");
        default ->
            finding(
                subject
                    + " is a plain "
                    + show(actual)
                    + ", but it must be wrapped as "
                    + show(expected),
                wrapping(expected, actual));
      };
    }
    if (!wrapping(expected, actual).isEmpty()) {
      return finding(
          subject + " is a plain " + show(actual) + ", but it must be wrapped as " + show(expected),
          wrapping(expected, actual));
    }
    return wrapping(actual, expected).isEmpty()
        ? null
        : finding(
            subject + " holds its " + show(expected) + " inside " + show(actual),
            unwrapping(actual));
  }

  private @Nullable Finding wrappedPattern() {
    if (wrapper(expected, actual) instanceof Entity.DataConstructor constructor) {
      return finding(
          "the value is wrapped in `"
              + constructor.name().text()
              + "`, but this pattern is for what is inside",
          "put `" + constructor.name().text() + "` around the pattern");
    }
    return null;
  }

  private String wrapping(Type outer, Type inner) {
    return wrapper(outer, inner) instanceof Entity.DataConstructor constructor
        ? "apply `" + constructor.name().text() + "` to it"
        : "";
  }

  private String unwrapping(Type outer) {
    if (!(wrapper(outer, expected) instanceof Entity.DataConstructor constructor)) {
      return "";
    }
    return constructor.labels().isEmpty()
        ? "take it out by matching on `" + constructor.name().text() + "`"
        : "`" + constructor.labels().getFirst().text() + "` takes it out";
  }

  /** A constructor of the outer type whose only field can have the inner type. */
  private Entity.@Nullable DataConstructor wrapper(Type outer, Type inner) {
    if (!(Types.expand(outer) instanceof Type.Constructor type)) {
      return null;
    }
    for (Name name : DataTypes.constructorsOf(session.environment(), type)) {
      if (session.environment().isInScope(name)
          && session.environment().entity(name) instanceof Entity.DataConstructor constructor
          && constructor.fields().size() == 1
          && DataTypes.unwrap(constructor, type) instanceof Type field
          && TypeShapes.plainlyFits(field, inner)) {
        return constructor;
      }
    }
    return null;
  }

  private @Nullable Finding variables() {
    Type one = Types.expand(failure.expectedPart());
    Type other = Types.expand(failure.actualPart());
    Type meta = one instanceof MetaVariable ? one : other;
    Type rest = meta == one ? other : one;
    return switch (failure.clash()) {
      case RIGID ->
          one instanceof TypeVariable variable
              ? rigid(variable, other)
              : other instanceof TypeVariable variable ? rigid(variable, one) : null;
      case INFINITE ->
          finding(
              "a value is used both as "
                  + show(meta)
                  + " and as "
                  + show(rest)
                  + ", so its type would have to contain itself",
              infiniteAdvice(rest));
      case ESCAPE -> meta instanceof MetaVariable outer ? escape(outer.level(), rest) : null;
      case UNTOUCHABLE -> refined();
      case POLYMORPHIC ->
          finding(
              "a type variable cannot stand for the polymorphic type " + show(rest),
              session.has(Extension.IMPREDICATIVE_TYPES)
                  ? ""
                  : "give the function its arguments or a signature, or switch on"
                      + " ImpredicativeTypes");
      case FAMILY -> family(Types.isFamilyApplication(one) ? one : other);
      case DIFFERENT, KINDS -> null;
    };
  }

  private static String infiniteAdvice(Type type) {
    return TypeShapes.isList(type)
        ? "an element may stand where its list is meant, or the reverse"
        : TypeShapes.isFunction(type)
            ? "a function may be missing an argument, or have one too many"
            : "";
  }

  private Finding family(Type application) {
    return TypeWalk.mentionsMeta(application)
        ? finding(
            "nothing says which argument "
                + show(application)
                + " has here, and a type family's result does not determine it",
            "add a type annotation or a type argument")
        : finding("no equation says what " + show(application) + " is", "");
  }

  private static Finding refined() {
    return alone(
        "a match here refines types, so the types around it cannot be inferred",
        "give the function a signature");
  }

  private @Nullable Finding escape(int level, Type type) {
    for (TypeVariable variable : TypeWalk.freeVariables(List.of(type))) {
      if (variable.level() > level && variable.rigidity() instanceof Rigidity rigidity) {
        return rigidity.sort() == Rigidity.Sort.PATTERN
            ? finding(
                show(variable)
                    + " is known only inside "
                    + Wording.binder(rigidity)
                    + ", so a value of that type cannot leave it",
                "")
            : finding(
                Wording.binder(rigidity)
                    + " lets "
                    + show(variable)
                    + " be any type, but here it is tied to a type from outside",
                "");
      }
    }
    return null;
  }

  private @Nullable Finding rigid(TypeVariable variable, Type other) {
    if (!(variable.rigidity() instanceof Rigidity rigidity)) {
      return null;
    }
    if (rigidity.sort() == Rigidity.Sort.INFERRED) {
      return requireNonNullElse(escape(variable.level(), other), refined());
    }
    if (other instanceof TypeVariable inferred
        && inferred.rigidity() instanceof Rigidity second
        && second.sort() == Rigidity.Sort.INFERRED) {
      return rigid(inferred, variable);
    }
    if (other instanceof TypeVariable twin
        && twin.text().equals(variable.text())
        && twin.rigidity() instanceof Rigidity second
        && rigidity.sort() != Rigidity.Sort.PATTERN
        && second.sort() != Rigidity.Sort.PATTERN) {
      Rigidity outer = twin.level() < variable.level() ? second : rigidity;
      return finding(
          "the `"
              + variable.text()
              + "` of "
              + Wording.binder(outer == second ? rigidity : second)
              + " is not the `"
              + variable.text()
              + "` of "
              + Wording.binder(outer),
          "begin the outer signature with `forall "
              + variable.text()
              + ".` to share it, or leave the inner one out");
    }
    if (rigidity.sort() == Rigidity.Sort.PATTERN) {
      return finding(
          "`"
              + rigidity.subject()
              + "` may hold any type as "
              + show(variable)
              + ", so it cannot be taken for "
              + show(other),
          "");
    }
    return finding(
        Wording.binder(rigidity)
            + " lets the caller choose "
            + show(variable)
            + ", but here it has to be "
            + show(other),
        "");
  }

  /** Whether the outermost constructors differ, rather than something inside them. */
  private boolean differsAtHead() {
    return !Objects.equals(Types.headOf(actual), Types.headOf(expected));
  }

  private String show(Type type) {
    return "`" + printer.quantified(type) + "`";
  }

  private static Finding finding(String headline, String advice) {
    return new Finding(headline, advice, false);
  }

  private static Finding alone(String headline, String advice) {
    return new Finding(headline, advice, true);
  }
}
