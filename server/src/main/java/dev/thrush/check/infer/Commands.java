package dev.thrush.check.infer;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.solve.Session;
import dev.thrush.report.TypeCode;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.GuardedBody;
import dev.thrush.syntax.tree.Match;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.Statement;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;

/** Arrow notation ("Arrow notation" in the GHC user's guide). A stack is a nest of pairs. */
final class Commands {
  private final Inference inference;
  private final Session session;
  private final Type arrow;

  private Commands(Inference inference, Type arrow) {
    this.inference = inference;
    this.session = inference.session;
    this.arrow = arrow;
  }

  static void checkProc(Inference inference, Expression.Proc proc, Expected expected) {
    Session session = inference.session;
    var commands = new Commands(inference, Standard.newArrow(session));
    Type input = session.newType();
    Type output = session.newType();
    inference.expressions.meet(proc, commands.between(input, output), expected);
    Implication outer = session.scope();
    commands.require(Standard.ARROW, proc);
    commands.match(proc.parameter(), input);
    commands.check(proc.command(), Tuples.UNIT, output);
    inference.leaveTo(outer);
  }

  private void check(Expression command, Type stack, Type result) {
    Implication outer = session.scope();
    if (command instanceof Expression.ArrowApplication application) {
      Type input = session.newType();
      if (application.higherOrder()) {
        require(Standard.ARROW_APPLY, command);
      }
      inference.expressions.check(application.arrow(), between(input, result), Expectation.NONE);
      inference.expressions.check(application.input(), input, Expectation.NONE);
    } else if (command instanceof Expression.Parenthesized parenthesized) {
      check(parenthesized.inner(), stack, result);
    } else if (command instanceof Expression.Operators chain) {
      check(inference.resolution.associated(chain), stack, result);
    } else if (command instanceof Expression.Binary binary) {
      checkForm(binary.operator(), List.of(binary.left(), binary.right()), stack, result);
    } else if (command instanceof Expression.ArrowForm form) {
      checkForm(form.operator(), form.commands(), stack, result);
    } else if (command instanceof Expression.Let let) {
      inference.bindings.check(let.bindings());
      check(let.body(), stack, result);
    } else if (command instanceof Expression.Application application) {
      Type argument = session.newType();
      check(application.function(), Tuples.of(List.of(argument, stack)), result);
      inference.expressions.check(application.argument(), argument, Expectation.NONE);
    } else if (command instanceof Expression.Lambda lambda) {
      check(lambda.body(), pop(lambda.parameters(), stack), result);
    } else if (command instanceof Expression.Do block) {
      checkDo(block, stack, result);
    } else {
      checkChoice(command, stack, result);
    }
    inference.leaveTo(outer);
  }

  private void checkChoice(Expression command, Type stack, Type result) {
    if (command instanceof Expression.If conditional) {
      require(Standard.ARROW_CHOICE, command);
      inference.expressions.checkCondition(conditional.condition());
      check(conditional.whenTrue(), stack, result);
      check(conditional.whenFalse(), stack, result);
    } else if (command instanceof Expression.Case match) {
      require(Standard.ARROW_CHOICE, command);
      Type scrutinee = inference.expressions.infer(match.scrutinee());
      inference.table.keep(match.scrutinee(), scrutinee);
      inference.matches.keep(match, List.of(scrutinee));
      checkAlternatives(match.alternatives(), Tuples.of(List.of(scrutinee, stack)), result);
    } else if (command instanceof Expression.LambdaCase cases) {
      require(Standard.ARROW_CHOICE, command);
      checkAlternatives(cases.alternatives(), stack, result);
    } else {
      if (!(command instanceof Expression.Invalid)) {
        session.report(
            TypeCode.NOT_A_COMMAND,
            command.span(),
            "`proc` needs a command here, such as `f -< x`, but this is an expression");
      }
      inference.doubtVariables(command);
      session.doubt(between(stack, result));
    }
  }

  private void checkAlternatives(List<Match> alternatives, Type stack, Type result) {
    for (Match alternative : alternatives) {
      Implication outer = session.scope();
      Type rest = pop(alternative.patterns(), stack);
      inference.bindings.check(alternative.rightHandSide().where());
      for (GuardedBody body : alternative.rightHandSide().bodies()) {
        inference.statements.checkGuards(body.guards());
        check(body.body(), rest, result);
      }
      inference.leaveTo(outer);
    }
  }

  /** The operator has the type {@code forall e. a1 (e, s1) t1 -> ... -> a (e, s) t}. */
  private void checkForm(Expression operator, List<Expression> commands, Type stack, Type result) {
    var environment = new TypeVariable("e", Builtins.TYPE);
    List<Type> parameters = new ArrayList<>();
    for (Expression command : commands) {
      var inner = new Commands(inference, Standard.newArrow(session));
      Type innerStack = session.newType();
      Type innerResult = session.newType();
      inner.require(Standard.ARROW, command);
      inner.check(command, innerStack, innerResult);
      parameters.add(inner.between(Tuples.of(List.of(environment, innerStack)), innerResult));
    }
    Type type = Types.arrows(parameters, between(Tuples.of(List.of(environment, stack)), result));
    inference.expressions.check(
        operator,
        Types.forall(List.of(Binder.specified(environment)), List.of(), type),
        Expectation.NONE);
  }

  private void checkDo(Expression.Do block, Type stack, Type result) {
    session.unify(Tuples.UNIT, stack, Origin.of(block.span(), "this `do` command"));
    for (Statement statement : block.statements()) {
      if (statement == block.statements().getLast() && statement instanceof Statement.Plain last) {
        check(last.expression(), Tuples.UNIT, result);
      } else {
        check(statement);
      }
    }
  }

  private void check(Statement statement) {
    if (statement instanceof Statement.Plain action) {
      check(action.expression(), Tuples.UNIT, session.newType());
    } else if (statement instanceof Statement.Bind bind) {
      Type result = session.newType();
      check(bind.source(), Tuples.UNIT, result);
      match(bind.pattern(), result);
    } else if (statement instanceof Statement.Let let) {
      inference.bindings.check(let.bindings());
    } else if (statement instanceof Statement.Recursive recursive) {
      require(Standard.ARROW_LOOP, recursive);
      inference.allowingForwardUses(() -> recursive.statements().forEach(this::check));
    }
  }

  private Type pop(List<Pattern> patterns, Type stack) {
    Type rest = stack;
    for (Pattern pattern : patterns) {
      Type.Constructor pair = Aggregates.shape(session, Tuples.Sort.BOXED, 2, rest);
      session.unify(pair, rest, Origin.of(pattern.span(), "this command's parameter"));
      match(pattern, pair.arguments().getFirst());
      rest = pair.arguments().getLast();
    }
    return rest;
  }

  private void match(Pattern pattern, Type type) {
    inference.patterns.at(
        Patterns.Place.ARROW, () -> inference.patterns.check(pattern, type, Expectation.NONE));
  }

  private Type between(Type input, Type output) {
    return Types.apply(Types.apply(arrow, input), output);
  }

  private void require(TypeConstructor typeClass, Node node) {
    if (!session.has(Extension.REBINDABLE_SYNTAX)) {
      session.require(typeClass.apply(arrow), Origin.of(node.span(), "this arrow command"));
    }
  }
}
