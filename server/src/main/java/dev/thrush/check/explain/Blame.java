package dev.thrush.check.explain;

import dev.thrush.check.constraint.Call;
import dev.thrush.check.constraint.Expectation;
import dev.thrush.check.constraint.Failure;
import dev.thrush.check.constraint.TermOrigin;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves the blame from an argument to its call's result. The expected type is pushed into a call
 * before its arguments are checked, so a wrong result first shows as a wrong argument.
 */
final class Blame {
  private Blame() {}

  /** The failure as one of the call's result, if the argument alone would suit the function. */
  static Failure.@Nullable Mismatch ofResult(Failure.Mismatch failure) {
    if (failure.predicate() != null
        || failure.origin() instanceof TermOrigin.OfPattern
        || failure.origin() instanceof TermOrigin.Parameters
        || !(Wording.whyOf(failure.origin()) instanceof Expectation.Argument argument)
        || !(argument.call().function() instanceof Expression.Variable)
        || ActionMistakes.isReturn(argument.call())) {
      return null;
    }
    Call call = argument.call();
    Set<Type> quantified = new HashSet<>();
    List<Type> parameters = new ArrayList<>();
    Type result = Types.expand(call.type());
    while (result instanceof Type.Forall
        || (parameters.size() < call.arguments().size() && result instanceof Type.Arrow)) {
      if (result instanceof Type.Forall forall) {
        forall.binders().forEach(binder -> quantified.add(binder.variable()));
        result = Types.expand(forall.body());
      } else {
        parameters.add(((Type.Arrow) result).parameter());
        result = Types.expand(((Type.Arrow) result).result());
      }
    }
    if (parameters.size() < call.arguments().size()) {
      return null;
    }
    Type parameter = parameters.remove(argument.index());
    var match = new TypeMatch(quantified::contains);
    if (TypeWalk.any(
            parameters,
            part -> quantified.contains(part) && TypeWalk.any(parameter, own -> own == part))
        || match.add(List.of(parameter), List.of(failure.actual()))
            != TypeMatch.Outcome.UNIFIABLE) {
      return null;
    }
    Type actual = match.apply(result);
    Type expected = Substitution.zonk(argument.result());
    if (TypeWalk.mentions(actual, quantified) || TypeShapes.fits(actual, expected)) {
      return null;
    }
    var origin = new TermOrigin.OfCall(call, argument.outer());
    return new Failure.Mismatch(
        origin,
        actual,
        expected,
        failure.actualPart(),
        failure.expectedPart(),
        failure.clash(),
        null);
  }
}
