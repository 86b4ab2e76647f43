package dev.thrush.check.infer;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.check.explain.TermMessages;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Simplifier;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Statement;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Guards and do blocks. Scopes that their patterns open stay open for what follows. */
final class Statements {
  private final Inference inference;
  private final Session session;

  Statements(Inference inference) {
    this.inference = inference;
    this.session = inference.session;
  }

  void checkGuards(List<Statement> guards) {
    for (Statement guard : guards) {
      if (guard instanceof Statement.Plain condition) {
        inference.expressions.checkCondition(condition.expression());
      } else if (guard instanceof Statement.Let let) {
        inference.bindings.check(let.bindings());
      } else if (guard instanceof Statement.Bind bind) {
        Type source = inference.expressions.infer(bind.source());
        inference.table.keep(bind.source(), source);
        match(bind, source);
      }
    }
  }

  void checkDo(Expression.Do block, Expected expected) {
    Implication outer = session.scope();
    if (!block.qualifier().isEmpty() || session.has(Extension.REBINDABLE_SYNTAX)) {
      inference.allowingForwardUses(
          () -> new ReboundStatements(inference, block).checkDo(block.statements(), expected));
    } else if (block.recursive()) {
      Block state = new Block(block, expected);
      if (inference.allowingForwardUses(() -> state.check(block.statements()))) {
        session.require(
            Standard.MONAD_FIX.apply(state.monad(block.span())),
            Origin.of(block.span(), "this `mdo` block"));
      }
    } else {
      new Block(block, expected).check(block.statements());
    }
    inference.leaveTo(outer);
  }

  /** Binds the pattern of a {@code <-} to values of a type. */
  void match(Statement.Bind bind, Type type) {
    var why = new Expectation.Scrutinee(bind.source().span());
    inference.patterns.at(
        Patterns.Place.MATCH, () -> inference.patterns.check(bind.pattern(), type, why));
  }

  void warnIfDiscarded(Type monad, Type result, Span span) {
    boolean any = session.warnings().isEnabled(WarningFlag.UNUSED_DO_BIND);
    if (Types.resolve(result) == Tuples.UNIT
        || !(any || session.warnings().isEnabled(WarningFlag.WRONG_DO_BIND))) {
      return;
    }
    List<Type> givens = session.scope().allGivens();
    session.afterSolving(() -> {
      Type type = Simplifier.normalise(session, givens, result);
      if (Types.equal(type, Tuples.UNIT) || Types.expand(type) instanceof Type.Unknown) {
        return null;
      }
      if (any) {
        return TermMessages.discardedResult(type, span);
      }
      return Types.splitApplication(Types.expand(type)) instanceof Type.Application inner
              && Types.equal(inner.function(), monad)
          ? Diagnostic.of(
              WarningFlag.WRONG_DO_BIND,
              span,
              "this action gives another action, which is never run")
          : null;
    });
  }

  /** One do block in a standard monad. */
  private final class Block {
    private final Expression.Do block;
    private final Expected expected;
    private final boolean applicative;
    private @Nullable Type monad;

    Block(Expression.Do block, Expected expected) {
      this.block = block;
      this.expected = expected;
      this.applicative =
          session.has(Extension.APPLICATIVE_DO)
              && ApplicativeBlocks.isApplicative(inference, block);
    }

    void check(List<Statement> statements) {
      for (int index = 0; index < statements.size() - 1; index++) {
        check(statements.get(index));
      }
      if (!statements.isEmpty() && statements.getLast() instanceof Statement.Plain last) {
        if (applicative && monad != null) {
          // The closing `return` becomes `pure`, or part of an `fmap`.
          Type result = session.newType();
          session.unify(
              Types.apply(monad, result),
              expected.type(),
              Origin.of(last.span(), "this statement"));
          inference.expressions.check(
              Spine.of(last.expression(), inference).terms().getFirst(), result, Expectation.NONE);
          return;
        }
        boolean decided = monad != null && !(expected.why() instanceof Expectation.Signature);
        inference.expressions.check(
            last.expression(),
            decided ? expected.because(new Expectation.Action(block, last)) : expected);
        return;
      }
      if (!statements.isEmpty()) {
        check(statements.getLast());
      }
      session.doubt(expected.type());
    }

    Type monad(Span span) {
      if (monad != null) {
        return monad;
      }
      var origin = new TermOrigin.Block(block, span, expected.why());
      Type known = Types.expand(expected.type());
      Type.Application split = Types.splitApplication(known);
      if (known instanceof Type.Unknown) {
        monad = Standard.newMonad(session);
        session.doubt(monad);
      } else if (split != null
          && Kinds.kindOf(split.argument()) == Builtins.TYPE
          && Kinds.kindOf(known) == Builtins.TYPE) {
        monad = split.function();
      } else {
        monad = Standard.newMonad(session);
        session.unify(Types.apply(monad, session.newType()), expected.type(), origin);
      }

      TypeConstructor needed =
          !applicative
              ? Standard.MONAD
              : block.statements().size() == 2 ? Standard.FUNCTOR : Standard.APPLICATIVE;
      session.require(needed.apply(monad), origin);
      return monad;
    }

    private void check(Statement statement) {
      switch (statement) {
        case Statement.Let let -> inference.bindings.check(let.bindings());
        case Statement.Plain action -> {
          Type result = run(action, action.expression());
          warnIfDiscarded(monad(action.span()), result, action.expression().span());
        }
        case Statement.Bind bind -> {
          Type result = run(bind, bind.source());
          if (!inference.patterns.isIrrefutable(bind.pattern())) {
            session.require(
                Standard.MONAD_FAIL.apply(monad(bind.span())),
                new TermOrigin.FailingPattern(bind.span()));
          }
          match(bind, result);
        }
        case Statement.Recursive recursive -> {
          session.require(
              Standard.MONAD_FIX.apply(monad(recursive.span())),
              Origin.of(recursive.span(), "this `rec` block"));
          inference.allowingForwardUses(() -> recursive.statements().forEach(this::check));
        }
        case Statement.Parallel parallel -> inference.doubtVariables(parallel);
        case Statement.Transform transform -> inference.doubtVariables(transform);
      }
    }

    private Type run(Statement statement, Expression action) {
      Type result = session.newType();
      Type type = Types.apply(monad(statement.span()), result);
      inference.expressions.check(
          action, Expected.of(type, new Expectation.Action(block, statement)));
      return result;
    }
  }
}
