package dev.thrush.check.infer;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Node;
import dev.thrush.syntax.tree.Pattern;
import dev.thrush.syntax.tree.Statement;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.Types;
import java.util.List;

/** List and monad comprehensions, with parallel branches and SQL-like transformations. */
final class Comprehensions {
  private static final Expectation GENERATOR = new Expectation.Generator();

  private final Inference inference;
  private final Session session;
  private final boolean general;
  private Type monad = Builtins.LIST.type();

  Comprehensions(Inference inference) {
    this.inference = inference;
    this.session = inference.session;
    this.general = session.has(Extension.MONAD_COMPREHENSIONS);
  }

  void check(Expression.Comprehension comprehension, Expected expected) {
    Implication outer = session.scope();
    Type element;
    if (general && session.has(Extension.REBINDABLE_SYNTAX)) {
      Expected rest =
          new ReboundStatements(inference, comprehension)
              .check(comprehension.statements(), expected);
      SyntaxCall unit =
          SyntaxCall.rebound(inference, comprehension, "return", 1, comprehension.span());
      inference.expressions.meet(comprehension, unit.result(), rest);
      element = unit.parameter(0);
    } else {
      element = general ? session.newType() : Aggregates.elementOf(session, expected.given());
      if (general) {
        monad = Standard.newMonad(session);
        require(Standard.MONAD, comprehension);
      }
      inference.expressions.meet(comprehension, Types.apply(monad, element), expected);
      check(comprehension.statements());
    }
    Expectation why =
        expected.why() == Expectation.NONE
            ? Expectation.NONE
            : new Expectation.Part(expected.why());
    inference.expressions.check(comprehension.result(), element, why);
    inference.leaveTo(outer);
  }

  private void check(List<Statement> statements) {
    for (int index = 0; index < statements.size(); index++) {
      switch (statements.get(index)) {
        case Statement.Let let -> inference.bindings.check(let.bindings());
        case Statement.Plain condition -> {
          require(Standard.ALTERNATIVE, condition);
          inference.expressions.checkCondition(condition.expression());
        }
        case Statement.Bind bind -> checkGenerator(bind);
        case Statement.Parallel parallel -> {
          require(Standard.MONAD_ZIP, parallel);
          parallel.branches().forEach(this::check);
        }
        case Statement.Transform transform ->
            checkTransform(transform, statements.subList(0, index));
        case Statement.Recursive recursive ->
            inference.allowingForwardUses(() -> check(recursive.statements()));
      }
    }
  }

  /** A list's pattern is checked before its source, as in GHC; a monad's after. */
  private void checkGenerator(Statement.Bind bind) {
    Type element = session.newType();
    Type source = Types.apply(monad, element);
    if (general || !(bind.pattern() instanceof Pattern.Tuple tuple && isFlat(tuple))) {
      inference.expressions.check(bind.source(), source, GENERATOR);
      inference.statements.match(bind, element);
    } else {
      inference.statements.match(bind, element);
      inference.expressions.check(bind.source(), source, GENERATOR);
    }
    if (general && !inference.patterns.isIrrefutable(bind.pattern())) {
      session.require(Standard.MONAD_FAIL.apply(monad), new TermOrigin.FailingPattern(bind.span()));
    }
  }

  private static boolean isFlat(Pattern.Tuple tuple) {
    return tuple.elements().stream()
        .allMatch(part -> part instanceof Pattern.Variable || part instanceof Pattern.Wildcard);
  }

  /** {@code using :: forall a. (a -> key) -> m a -> m (group a)}, less what is not written. */
  private void checkTransform(Statement.Transform transform, List<Statement> earlier) {
    var element = new TypeVariable("a", Builtins.TYPE);
    Type group = transform.groups() ? Standard.newMonad(session) : null;
    Type type =
        new Type.Arrow(
            Types.apply(monad, element),
            Types.apply(monad, group == null ? element : Types.apply(group, element)));
    if (transform.key() != null) {
      type =
          new Type.Arrow(
              new Type.Arrow(element, inference.expressions.infer(transform.key())), type);
    }
    inference.expressions.check(
        transform.using(),
        Types.forall(List.of(Binder.specified(element)), List.of(), type),
        Expectation.NONE);
    if (group != null) {
      session.require(Standard.FUNCTOR.apply(group), Origin.of(transform.span(), "this grouping"));
      Span binders =
          earlier.isEmpty()
              ? transform.span().atStart()
              : earlier.getFirst().span().to(earlier.getLast().span());
      inference.rebindWithin(
          binders,
          bound ->
              Types.apply(
                  group,
                  Subsumption.instantiate(
                      session, bound, Origin.of(transform.span(), "this grouping"))));
    }
  }

  private void require(TypeConstructor typeClass, Node node) {
    if (general) {
      session.require(typeClass.apply(monad), Origin.of(node.span(), "this comprehension"));
    }
  }
}
