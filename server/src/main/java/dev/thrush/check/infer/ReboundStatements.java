package dev.thrush.check.infer;

import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Statement;
import dev.thrush.types.Builtins;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Type;
import dev.thrush.types.Types;
import java.util.List;

/** Statements whose {@code >>=} and {@code >>} are whatever is in scope, and may have any type. */
final class ReboundStatements {
  private final Inference inference;
  private final Session session;
  private final Expression owner;

  ReboundStatements(Inference inference, Expression owner) {
    this.inference = inference;
    this.session = inference.session;
    this.owner = owner;
  }

  void checkDo(List<Statement> statements, Expected expected) {
    if (!statements.isEmpty() && statements.getLast() instanceof Statement.Plain last) {
      inference.expressions.check(
          last.expression(), check(statements.subList(0, statements.size() - 1), expected));
    } else {
      session.doubt(check(statements, expected).type());
    }
  }

  /** Checks statements, and gives what is expected of the rest of the block. */
  Expected check(List<Statement> statements, Expected whole) {
    Expected rest = whole;
    for (Statement statement : statements) {
      if (statement instanceof Statement.Let let) {
        inference.bindings.check(let.bindings());
      } else if (statement instanceof Statement.Plain action) {
        rest = checkAction(action, rest);
      } else if (statement instanceof Statement.Bind bind) {
        rest = checkBind(bind, rest);
      } else {
        session.doubt(rest.type());
        rest = Expected.of(Type.UNKNOWN, Expectation.NONE);
        if (statement instanceof Statement.Recursive recursive) {
          session.doubt(check(recursive.statements(), rest).type());
        }
      }
    }
    return rest;
  }

  private Expected checkAction(Statement.Plain action, Expected rest) {
    SyntaxCall then = SyntaxCall.rebound(inference, owner, ">>", 2, action.span());
    Origin origin = Origin.of(action.span(), "this statement");
    rest.meet(session, then.result(), origin);
    Type type = then.parameter(0);
    if (owner instanceof Expression.Comprehension) {
      SyntaxCall guard = SyntaxCall.rebound(inference, owner, "guard", 1, action.span());
      session.unify(guard.result(), type, origin);
      type = guard.parameter(0);
    }
    inference.expressions.check(action.expression(), type, Expectation.NONE);
    if (owner instanceof Expression.Do
        && Types.splitApplication(Types.expand(type)) instanceof Type.Application split) {
      inference.statements.warnIfDiscarded(split.function(), split.argument(), action.span());
    }
    return continuation(then.parameter(1), action.span());
  }

  private Expected checkBind(Statement.Bind bind, Expected rest) {
    SyntaxCall call = SyntaxCall.rebound(inference, owner, ">>=", 2, bind.span());
    Origin origin = Origin.of(bind.span(), "this statement");
    rest.meet(session, call.result(), origin);
    inference.expressions.check(bind.source(), call.parameter(0), Expectation.NONE);
    Type.Arrow function =
        Calls.asFunction(session, continuation(call.parameter(1), bind.span()).type(), origin);
    if (!inference.patterns.isIrrefutable(bind.pattern())) {
      SyntaxCall fail = SyntaxCall.rebound(inference, owner, "fail", 1, bind.span());
      if (session.has(Extension.OVERLOADED_STRINGS)) {
        session.doubt(fail.parameter(0));
      } else {
        fail.apply(session, origin, Builtins.STRING);
      }
      Subsumption.check(session, fail.result(), function.result(), origin);
    }
    inference.statements.match(bind, function.parameter());
    return continuation(function.result(), bind.span());
  }

  private Expected continuation(Type type, Span span) {
    if (!Subsumption.needsSkolemising(session, type)) {
      return Expected.of(type, Expectation.NONE);
    }
    session.enter(new Rigidity(Rigidity.Sort.EXPECTED, "", span));
    return Expected.of(Subsumption.skolemise(session, type), Expectation.NONE);
  }
}
