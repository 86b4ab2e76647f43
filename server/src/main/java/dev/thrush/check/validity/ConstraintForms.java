package dev.thrush.check.validity;

import dev.thrush.check.kinds.Constraints;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Session;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.KindCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The forms that a constraint may take. What a synonym hides needs no extension at its uses. */
final class ConstraintForms {
  private final Session session;
  private final Place place;
  private final Span span;

  ConstraintForms(Session session, Place place, Span span) {
    this.session = session;
    this.place = place;
    this.span = span;
  }

  @Nullable Diagnostic inWritten(Type predicate) {
    Type resolved = Types.resolve(predicate);
    if (resolved instanceof Type.Forall forall) {
      return inQuantified(forall);
    }
    Type.Constructor constraint = Constraints.asClass(resolved);
    if (constraint != resolved) {
      return misplacedParameter(resolved);
    }
    if (!Constraints.isTuple(constraint)) {
      Diagnostic problem = misplacedParameter(constraint);
      return problem != null ? problem : inClass(constraint);
    }
    if (!session.has(Extension.CONSTRAINT_KINDS) && !constraint.arguments().isEmpty()) {
      String subject = "the nested constraint " + Phrases.quote(constraint);
      return Phrases.needs(KindCode.TUPLE_CONSTRAINT, span, subject, Extension.CONSTRAINT_KINDS);
    }
    for (Type element : constraint.arguments()) {
      Diagnostic problem = inWritten(element);
      if (problem != null) {
        return problem;
      }
    }
    return null;
  }

  private @Nullable Diagnostic misplacedParameter(Type predicate) {
    Type.Constructor constraint =
        place == Place.INSTANCE_CONTEXT || place == Place.SUPERCLASS
            ? Constraints.asClass(predicate)
            : null;
    if (constraint == null) {
      return null;
    }
    if (constraint.is(Builtins.IMPLICIT_PARAMETER)) {
      String message = "a class or instance cannot depend on the implicit parameter ";
      return Diagnostic.of(
          KindCode.ILLEGAL_IMPLICIT_PARAMETER, span, message + Phrases.quote(constraint));
    }
    for (Type element :
        Constraints.isTuple(constraint) ? constraint.arguments() : List.<Type>of()) {
      Diagnostic problem = misplacedParameter(element);
      if (problem != null) {
        return problem;
      }
    }
    return null;
  }

  private @Nullable Diagnostic inClass(Type.Constructor constraint) {

    if (session.has(Extension.FLEXIBLE_CONTEXTS)
        || Constraints.isEquality(constraint)
        || constraint.is(Builtins.COERCIBLE)
        || constraint.is(Builtins.IMPLICIT_PARAMETER)) {
      return null;
    }
    if (place == Place.INFERRED && session.environment().mayHideInstances()) {
      return null;
    }
    for (Type argument : Kinds.writtenArguments(constraint)) {
      Type function = Constraints.functionOf(argument);
      if (function instanceof Type.Constructor
          || function instanceof Type.Arrow
          || function instanceof Type.Forall
          || function instanceof Type.Literal) {
        String subject = Phrases.quote(constraint) + ", which constrains more than a variable,";
        return Phrases.needs(
            KindCode.NON_VARIABLE_ARGUMENT, span, subject, Extension.FLEXIBLE_CONTEXTS);
      }
    }
    return null;
  }

  private @Nullable Diagnostic inQuantified(Type.Forall quantified) {
    List<Type> context = new ArrayList<>();
    Type head = quantified;
    while (head instanceof Type.Forall forall) {
      context.addAll(forall.context());
      head = Types.expand(forall.body());
    }
    if (Constraints.isEquality(head)
        || Types.argumentsOf(head, Builtins.COERCIBLE) != null
        || TypeWalk.mentionsUnknown(head)) {
      return null;
    }
    Type.Constructor constraint = Constraints.asClass(head);
    if (constraint == null && Constraints.functionOf(head) instanceof Type.Constructor) {
      String message = " must end in a class or a variable, not in a type family";
      return Diagnostic.of(KindCode.QUANTIFIED_HEAD, span, Phrases.quote(quantified) + message);
    }
    Diagnostic problem =
        constraint == null ? null : InstanceHeads.inQuantified(session, constraint, span);
    return problem != null || session.has(Extension.UNDECIDABLE_INSTANCES)
        ? problem
        : Termination.ofInstance(context, head, span);
  }
}
