package dev.thrush.check.validity;

import dev.thrush.check.constraint.Goal;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Simplifier;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.KindCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rejects a type whose variables no use of it could determine. */
final class Ambiguity {
  private Ambiguity() {}

  static boolean check(Session session, Type type, Span span) {
    Goal goal = undetermined(session, type, span);
    return goal == null || reject(session, explain(goal, span));
  }

  /** As {@link #check}, with a message of its own for a method that leaves out a class variable. */
  static boolean checkMethod(Session session, Entity.Method method, Span span) {
    Goal goal = undetermined(session, method.type(), span);
    if (goal == null) {
      return true;
    }
    var outer = (Type.Forall) method.type();
    Set<TypeVariable> mentioned = TypeWalk.freeVariables(List.of(outer.body()));
    for (Binder parameter : outer.binders().reversed()) {
      if (!mentioned.contains(parameter.variable()) && goal instanceof Goal.Holds) {
        String message =
            Phrases.quote(method.name())
                + " does not mention the class's variable "
                + Phrases.quote(parameter.variable().text())
                + ", so no use of it can choose an instance";
        return reject(session, Diagnostic.of(KindCode.AMBIGUOUS_CONSTRAINT, span, message));
      }
    }
    return reject(session, explain(goal, span));
  }

  private static boolean reject(Session session, Diagnostic diagnostic) {
    session.report(Phrases.allowedBy(diagnostic, Extension.ALLOW_AMBIGUOUS_TYPES));
    return false;
  }

  /** What cannot be proved when a value of the type is used at that very type. */
  private static @Nullable Goal undetermined(Session session, Type type, Span span) {
    if (session.has(Extension.ALLOW_AMBIGUOUS_TYPES)
        || session.warnings().hasPlugin()
        || !isSuspect(type)
        || TypeWalk.mentionsUnknown(type)) {
      return null;
    }
    Implication scope = session.enter(null);
    Subsumption.check(session, type, type, Origin.of(span, "the ambiguity check"));
    session.suspend(scope);
    session.solve(scope);
    for (Goal goal : Simplifier.unsolved(scope)) {
      if (!TypeWalk.mentionsUnknown(goal.predicate())) {
        return goal;
      }
    }
    return null;
  }

  /**
   * False if every constrained variable plainly shows in the rest of its type, as nearly all do. As
   * in GHC, only the outer quantifiers count.
   */
  private static boolean isSuspect(Type type) {
    return Types.quantifierOf(type) instanceof Type.Forall forall
        && (mayHideVariable(forall) || isSuspect(forall.body()));
  }

  private static boolean mayHideVariable(Type.Forall forall) {
    for (Binder binder : forall.binders()) {
      TypeVariable variable = binder.variable();
      if (!shows(variable, forall.body())
          && (TypeWalk.any(forall.context(), part -> part == variable)
              || TypeWalk.any(forall.body(), part -> part == variable))) {
        return true;
      }
    }
    return false;
  }

  private static boolean shows(TypeVariable variable, Type type) {
    Type expanded = Types.expand(type);
    if (expanded instanceof TypeVariable other) {
      return other == variable || (other.kind() != Builtins.TYPE && shows(variable, other.kind()));
    }
    if (expanded instanceof Type.Forall forall) {
      return shows(variable, forall.body());
    }
    if (Types.isFamilyApplication(expanded)) {
      return false;
    }
    for (Type part : TypeWalk.parts(expanded)) {
      if (shows(variable, part)) {
        return true;
      }
    }
    return false;
  }

  private static Diagnostic explain(Goal goal, Span span) {
    Type culprit = goal.predicate();
    if (goal instanceof Goal.Equal equal) {
      culprit = TypeWalk.mentionsMeta(equal.actual()) ? equal.actual() : equal.expected();
    }
    List<MetaVariable> open = new ArrayList<>(TypeWalk.metas(List.of(culprit)));
    String variable = open.isEmpty() ? "a type variable" : Phrases.quote(open.getLast().hint());
    Type named =
        Types.replace(
            culprit,
            part ->
                part instanceof MetaVariable meta
                    ? new TypeVariable(meta.hint(), meta.kind())
                    : null);
    String message = "no use of this type could tell what " + variable + " is in ";
    if (goal instanceof Goal.Equal) {
      return Diagnostic.of(KindCode.AMBIGUOUS_FAMILY, span, message + Phrases.quote(named))
          .withNote("the result of a type family does not determine its arguments");
    }
    return Diagnostic.of(KindCode.AMBIGUOUS_CONSTRAINT, span, message + Phrases.quote(named))
        .withNote("a constrained variable must also appear to the right of `=>`");
  }
}
