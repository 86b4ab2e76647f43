package dev.thrush.check.explain;

import dev.thrush.check.constraint.Call;
import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.syntax.tree.Statement;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Mistakes in do blocks, and between actions and their results. */
final class ActionMistakes {
  private final Situation situation;
  private final Type actual;
  private final Type expected;

  ActionMistakes(Situation situation) {
    this.situation = situation;
    this.actual = situation.actual();
    this.expected = situation.expected();
  }

  static boolean isReturn(Call call) {
    String name = TermMessages.plainName(call.function());
    return call.arguments().size() == 1 && ("return".equals(name) || "pure".equals(name));
  }

  @Nullable Mistake find() {
    return Mistake.first(
        List.of(this::extraReturn, this::listOfActions, this::block, this::statement));
  }

  private @Nullable Mistake extraReturn() {
    if (situation.why() instanceof Expectation.Argument argument
        && isReturn(argument.call())
        && (situation.origin() instanceof TermOrigin.Block
            || TypeShapes.plainlyFits(actual, argument.result()))) {
      String name = TermMessages.nameOf(argument.call().function());
      return Mistake.of(
          name + " is given something that is already an action", "leave out " + name);
    }
    if (situation.call() instanceof Call call
        && isReturn(call)
        && TypeShapes.content(expected) == null) {
      String name = TermMessages.nameOf(call.function());
      return Mistake.alone(
          name
              + " makes an action, but "
              + Wording.demand(situation.why(), situation.show(expected)),
          "a function's value is its right side; " + name + " is only for monads");
    }
    return null;
  }

  private @Nullable Mistake listOfActions() {
    return TypeShapes.isList(actual)
            && TypeShapes.head(expected).equals("IO")
            && TypeShapes.content(actual) instanceof Type element
            && TypeShapes.head(element).equals("IO")
        ? Mistake.of(
            situation.subject() + " is a list of actions, but one action is needed",
            "`mapM_` runs an action for each element, and `sequence_` runs a list of them")
        : null;
  }

  private @Nullable Mistake block() {
    return situation.origin() instanceof TermOrigin.Block
        ? Mistake.alone(
            "a `do` block makes an action, but "
                + Wording.demand(situation.why(), situation.show(expected)),
            "`do` is for monads such as `IO`; plain values need only `let` and `in`")
        : null;
  }

  private @Nullable Mistake statement() {
    String subject = situation.subject();
    if (!(situation.why() instanceof Expectation.Action action)) {
      return TypeShapes.head(expected).equals("IO")
              && isPlain()
              && TypeShapes.content(expected) instanceof Type result
              && !TypeShapes.fits(actual, result)
              && !(situation.origin() instanceof TermOrigin.OfPattern)
          ? Mistake.of(
              subject + " is a plain value, but an `IO` action is needed",
              "`print` makes an action that shows a value")
          : null;
    }
    if (TypeShapes.isFunction(actual) || !situation.differsAtHead()) {
      return null;
    }
    if (TypeShapes.isFunction(expected)) {
      return Mistake.of(
          "this `do` block has a function's type, so each of its lines must be a function too",
          "a parameter may be missing from the definition");
    }
    if (action.statement() instanceof Statement.Bind && isPlain()) {
      return Mistake.of(
          "`<-` runs an action, but " + subject + " is a plain value",
          "name a plain value with `let`");
    }
    if (isPlain()) {
      return Mistake.of(
          "each line of a `do` block must be an action, but " + subject + " is a plain value",
          "`pure` makes an action that gives a value");
    }
    if (!(Types.splitApplication(Types.expand(expected)) instanceof Type.Application split)) {
      return null;
    }
    boolean liftable =
        TypeShapes.head(actual).equals("IO")
            && !TypeShapes.head(expected).equals("Maybe")
            && !TypeShapes.isList(expected)
            && !TypeWalk.anyExpanded(
                split.function(), part -> TypeShapes.head(part).equals("Identity"));
    return Mistake.of(
        "this `do` block is in the monad "
            + situation.show(split.function())
            + ", and all its lines must be",
        liftable ? "`liftIO` runs an `IO` action in a monad that is built on `IO`" : "");
  }

  private boolean isPlain() {
    return !TypeShapes.isFunction(actual)
        && (TypeShapes.content(actual) == null
            || Set.of("List", "Map", "Set", "Maybe").contains(TypeShapes.head(actual)));
  }
}
