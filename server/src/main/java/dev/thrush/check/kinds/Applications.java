package dev.thrush.check.kinds;

import dev.thrush.check.solve.Simplifier;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.KindCode;
import dev.thrush.source.Span;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Applies a type to its written arguments, inventing the invisible ones that are left out. */
final class Applications {
  private final KindChecker checker;
  private final Spine spine;

  Applications(KindChecker checker, Spine spine) {
    this.checker = checker;
    this.spine = spine;
  }

  /** Gives a type a metavariable for each of its next invisible arguments, up to a number. */
  static Kinded instantiate(KindChecker checker, Kinded function, int count, Span span) {
    Kinded current = function;
    for (int done = 0; done < count; done++) {
      if (Types.expand(current.kind()) instanceof Type.Forall forall) {
        current = instantiateFirst(checker, current, forall, span);
      }
    }
    return current;
  }

  /** Gives a synonym or family the invisible arguments that it needs to be saturated. */
  static Kinded saturate(KindChecker checker, Kinded function, Span span) {
    if (function.type() instanceof Type.Constructor constructor
        && (constructor.head().isSynonym() || constructor.head().isTypeFamily())) {
      int lacking = constructor.head().arity() - constructor.arguments().size();
      if (lacking > 0) {
        int count = Math.min(lacking, KindShape.invisibleCount(function.kind()));
        return instantiate(checker, function, count, span);
      }
    }
    return function;
  }

  Kinded apply(Kinded head) {
    Kinded current = head;
    for (int index = 0; index < spine.arguments().size(); index++) {
      current = applyOne(current, index);
    }
    return saturate(checker, current, spine.head().span());
  }

  private static Kinded instantiateFirst(
      KindChecker checker, Kinded function, Type.Forall kind, Span span) {
    if (!kind.binders().isEmpty()) {
      TypeVariable variable = kind.binders().getFirst().variable();
      return given(function, kind, checker.session().newMeta(variable.text(), variable.kind()));
    }
    Type predicate = kind.context().getFirst();
    if (Constraints.isEquality(predicate)) {
      List<Type> sides = TypeWalk.parts(Types.expand(predicate));
      Supplier<Diagnostic> failure =
          () ->
              Diagnostic.of(
                  KindCode.KIND_MISMATCH,
                  span,
                  Phrases.quote(function.type()) + " needs " + Phrases.quote(predicate) + " here");
      checker.equations().unify(sides.get(sides.size() - 2), sides.getLast(), failure);
    }
    return new Kinded(function.type(), Types.afterFirst(kind));
  }

  private static Kinded given(Kinded function, Type.Forall kind, Type argument) {
    return new Kinded(
        Types.apply(function.type(), argument), Types.instantiateFirst(kind, argument));
  }

  private Kinded applyOne(Kinded function, int index) {
    Spine.Argument argument = spine.arguments().get(index);
    Kinded current = function;
    Type kind = view(current.kind());
    while (kind instanceof Type.Forall forall) {
      Binder binder = forall.binders().isEmpty() ? null : forall.binders().getFirst();
      if (binder != null && binder.isRequired()) {
        return argument.invisible()
            ? unexpectedKindArgument(current, argument)
            : given(current, forall, checker.check(argument.type(), binder.variable().kind()));
      }
      if (binder != null
          && argument.invisible()
          && binder.visibility() == Binder.Visibility.SPECIFIED) {
        Type written = checker.checkInvisible(argument.type(), binder.variable().kind());
        return given(current, forall, written);
      }
      current = instantiateFirst(checker, current, forall, argument.application().span());
      kind = view(current.kind());
    }
    if (kind instanceof Type.Unknown) {
      checker.check(argument.type(), Type.UNKNOWN);
      return Kinded.UNKNOWN;
    }
    if (argument.invisible()) {
      return unexpectedKindArgument(current, argument);
    }
    Type.Arrow arrow = kind instanceof Type.Arrow known ? known : asArrow(current, index);
    if (arrow == null) {
      checker.check(argument.type(), Type.UNKNOWN);
      return Kinded.UNKNOWN;
    }
    Type operand = checker.check(argument.type(), parameterKind(current.type(), arrow));
    checker.session().table().note(argument.application(), arrow.result());
    return new Kinded(Types.apply(current.type(), operand), arrow.result());
  }

  /** A saturated {@code (->)} takes unlifted types, as the infix arrow does. */
  private Type parameterKind(Type function, Type.Arrow kind) {
    return function instanceof Type.Constructor constructor && constructor.is(Builtins.ARROW)
        ? Builtins.OPEN
        : kind.parameter();
  }

  private Type view(Type kind) {
    Type expanded = kind instanceof Type.Arrow ? kind : Types.expand(kind);
    return Types.isFamilyApplication(expanded)
        ? Types.expand(Simplifier.normaliseHere(checker.session(), expanded))
        : expanded;
  }

  private Type.@Nullable Arrow asArrow(Kinded function, int index) {
    var arrow = new Type.Arrow(checker.session().newKind(), checker.session().newKind());
    Supplier<Diagnostic> failure = () -> KindErrors.tooManyArguments(spine, index, function, arrow);
    return checker.equations().unify(function.kind(), arrow, failure) ? arrow : null;
  }

  private Kinded unexpectedKindArgument(Kinded function, Spine.Argument argument) {
    String message =
        Phrases.quote(function.type())
            + " takes no `@` argument, since its kind "
            + Phrases.quote(function.kind())
            + " does not begin with a written variable";
    Span span = argument.application().span();
    checker.equations().report(Diagnostic.of(KindCode.UNEXPECTED_KIND_ARGUMENT, span, message));
    return Kinded.UNKNOWN;
  }
}
