package dev.thrush.check.validity;

import dev.thrush.check.kinds.Constraints;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Predicates;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The conditions under which instances and family equations surely terminate ("Instance termination
 * rules" and "Decidability of type synonym instances" in the GHC user's guide).
 */
public final class Termination {
  private Termination() {}

  /** The constructors and variables of a type, counted with repetition. */
  private static final class Size {
    private final Map<TypeVariable, Integer> occurrences = new LinkedHashMap<>();
    private final Set<TypeVariable> bound;
    private int parts = 1;
    private @Nullable Type family;

    Size(List<Type> arguments, Set<TypeVariable> bound) {
      this.bound = new HashSet<>(bound);
      arguments.forEach(this::add);
    }

    /** The size of a whole constraint, with its invisible arguments. */
    static Size of(Type predicate, Set<TypeVariable> bound) {
      var size = new Size(List.of(predicate), bound);
      size.parts--;
      return size;
    }

    private void add(Type type) {
      Type expanded = Types.expand(type);
      if (expanded instanceof TypeVariable variable && !bound.contains(variable)) {
        occurrences.merge(variable, 1, Integer::sum);
      } else if (expanded instanceof Type.Forall forall) {
        forall.binders().forEach(binder -> bound.add(binder.variable()));
      } else if (expanded instanceof Type.Constructor constructor
          && constructor.head().isTypeFamily()) {
        family = family == null && !isCustomError(constructor) ? constructor : family;
        parts++;
        return;
      }
      parts += expanded instanceof Type.Application ? 0 : 1;
      TypeWalk.parts(expanded).forEach(this::add);
    }
  }

  /**
   * The first constraint that is not smaller than the head, if there is one. As in GHC, invisible
   * arguments count in the head but not in the constraints.
   */
  static @Nullable Diagnostic ofInstance(List<Type> context, Type head, Span span) {
    return context.isEmpty()
        ? null
        : ofContext(context, Set.of(), Size.of(head, Set.of()), head, span);
  }

  /** The first family application on the right that is not smaller than the left side. */
  public static @Nullable Diagnostic ofEquation(Type.Constructor left, Type right, Span span) {
    Type expanded = Types.expand(right);
    if (Types.isFamilyApplication(expanded)) {
      var call = (Type.Constructor) expanded;
      List<Type> arguments = call.arguments().subList(0, call.head().arity());
      return isCustomError(call)
          ? null
          : compare(
              call,
              new Size(arguments, Set.of()),
              left,
              new Size(left.arguments(), Set.of()),
              span);
    }
    for (Type part : TypeWalk.parts(expanded)) {
      Diagnostic problem = ofEquation(left, part, span);
      if (problem != null) {
        return problem;
      }
    }
    return null;
  }

  /** Whether solving a constraint of this class can never lead to a user's instance. */
  public static boolean alwaysTerminates(Type.Constructor constraint) {
    return constraint.arguments().isEmpty()
        || Constraints.isEquality(constraint)
        || constraint.is(Builtins.COERCIBLE)
        || constraint.is(Builtins.IMPLICIT_PARAMETER)
        || Predicates.isStandard(constraint.head().name(), "Typeable");
  }

  private static @Nullable Diagnostic ofContext(
      List<Type> context, Set<TypeVariable> bound, Size limit, Type head, Span span) {
    for (Type predicate : context) {
      Diagnostic problem = ofConstraint(Types.expand(predicate), bound, limit, head, span);
      if (problem != null) {
        return problem;
      }
    }
    return null;
  }

  private static @Nullable Diagnostic ofConstraint(
      Type predicate, Set<TypeVariable> bound, Size limit, Type head, Span span) {
    if (predicate instanceof Type.Forall forall) {
      Set<TypeVariable> inner = new HashSet<>(bound);
      forall.binders().forEach(binder -> inner.add(binder.variable()));
      return ofContext(List.of(forall.body()), inner, limit, head, span);
    }
    if (TypeWalk.mentionsUnknown(predicate)) {
      return null;
    }
    Type.Constructor constraint = Constraints.asClass(predicate);
    if (constraint == null) {
      return compare(predicate, Size.of(predicate, bound), head, limit, span);
    }
    if (Constraints.isTuple(constraint)) {
      return ofContext(constraint.arguments(), bound, limit, head, span);
    }
    return alwaysTerminates(constraint)
        ? null
        : compare(
            predicate, new Size(Kinds.writtenArguments(constraint), bound), head, limit, span);
  }

  private static @Nullable Diagnostic compare(
      Type part, Size size, Type head, Size limit, Span span) {
    if (size.family != null) {
      return endless(span, part, "uses the type family application " + Phrases.quote(size.family));
    }
    for (Map.Entry<TypeVariable, Integer> entry : size.occurrences.entrySet()) {
      if (entry.getValue() > limit.occurrences.getOrDefault(entry.getKey(), 0)) {
        String variable = Phrases.quote(entry.getKey().text());
        return endless(span, part, "has " + variable + " more often than " + Phrases.quote(head));
      }
    }
    return size.parts < limit.parts
        ? null
        : endless(span, part, "is not smaller than " + Phrases.quote(head));
  }

  private static boolean isCustomError(Type.Constructor family) {
    return Predicates.isStandard(family.head().name(), "TypeError");
  }

  private static Diagnostic endless(Span span, Type part, String reason) {
    String message = Phrases.quote(part) + " " + reason + ", so using this instance might not end";
    return Phrases.allowedBy(
        Diagnostic.of(DeclarationCode.UNDECIDABLE, span, message), Extension.UNDECIDABLE_INSTANCES);
  }
}
