package dev.thrush.check.validity;

import dev.thrush.check.kinds.Constraints;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.Predicates;
import dev.thrush.check.solve.Session;
import dev.thrush.report.DeclarationCode;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.SharedFinding;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Apartness;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.Entity;
import dev.thrush.types.Type;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules that a class's functional dependencies set for its instances. */
final class Dependencies {
  private Dependencies() {}

  /** The coverage condition or, under UndecidableInstances, the liberal one. */
  static @Nullable Diagnostic coverage(
      Session session, Entity.TypeClass owner, ClassInstance instance, Span span) {
    for (Entity.FunctionalDependency dependency : owner.dependencies()) {
      Set<TypeVariable> known = variablesAt(dependency.from(), instance.arguments());
      Set<TypeVariable> needed = variablesAt(dependency.to(), instance.arguments());
      needed.removeAll(known);
      if (needed.isEmpty()) {
        continue;
      }
      boolean liberal = determined(session, known, instance.context()).containsAll(needed);
      if (liberal && session.has(Extension.UNDECIDABLE_INSTANCES)) {
        continue;
      }
      if (TypeWalk.anyUnknown(instance.context())) {
        return null;
      }
      String message =
          "this instance breaks the dependency "
              + quote(owner, dependency)
              + ": nothing on its left determines "
              + Phrases.quote(List.copyOf(needed).getLast().text());
      Diagnostic problem = Diagnostic.of(DeclarationCode.COVERAGE, span, message);
      return liberal ? Phrases.allowedBy(problem, Extension.UNDECIDABLE_INSTANCES) : problem;
    }
    return null;
  }

  /** Another instance that agrees with this one on a dependency's left, but not on its right. */
  static @Nullable Diagnostic conflict(
      Session session, Entity.TypeClass owner, ClassInstance instance, Span span) {
    if (owner.dependencies().isEmpty()) {
      return null;
    }
    for (ClassInstance other : session.environment().instances(owner.name(), null)) {
      for (Entity.FunctionalDependency dependency : owner.dependencies()) {
        if (disagree(dependency, instance.arguments(), other.arguments())) {
          var mine = new Type.Constructor(owner.head(), instance.arguments());
          var theirs = new Type.Constructor(owner.head(), other.arguments());
          String message =
              Phrases.quote(mine)
                  + " and "
                  + Phrases.quote(theirs)
                  + " together break the dependency "
                  + quote(owner, dependency);
          return Diagnostic.of(DeclarationCode.DEPENDENCY_CONFLICT, span, message)
              .withDetail(
                  new SharedFinding(Renaming.canonical(mine, theirs), "the other instance"));
        }
      }
    }
    return null;
  }

  private static boolean disagree(
      Entity.FunctionalDependency dependency, List<Type> one, List<Type> other) {
    if (one.size() != other.size()) {
      return false;
    }
    for (int position : dependency.from()) {
      if (Apartness.isPlain(one.get(position), other.get(position))) {
        return false;
      }
    }
    var unifier = new TypeMatch(variable -> true);
    return unifier.add(at(dependency.from(), one), at(dependency.from(), other))
            == TypeMatch.Outcome.UNIFIABLE
        && unifier.add(at(dependency.to(), one), at(dependency.to(), other))
            != TypeMatch.Outcome.UNIFIABLE
        && !TypeWalk.anyUnknown(other);
  }

  /** The known variables, and those that the context's dependencies and equalities then fix. */
  private static Set<TypeVariable> determined(
      Session session, Set<TypeVariable> known, List<Type> context) {
    List<Type> predicates = new ArrayList<>(context);
    context.forEach(given -> predicates.addAll(Predicates.ancestors(session.environment(), given)));
    Set<TypeVariable> found = new HashSet<>(known);
    int before = -1;
    while (found.size() > before) {
      before = found.size();
      for (Type predicate : predicates) {
        List<Type> sides = Predicates.sidesOf(Types.expand(predicate));
        if (sides != null) {
          extend(found, sides.subList(0, 1), sides.subList(1, 2));
          extend(found, sides.subList(1, 2), sides.subList(0, 1));
        } else if (Constraints.asClass(predicate) instanceof Type.Constructor constraint
            && session.environment().entity(constraint.head().name())
                instanceof Entity.TypeClass owner) {
          for (Entity.FunctionalDependency dependency : owner.dependencies()) {
            List<Type> arguments = constraint.arguments();
            extend(found, at(dependency.from(), arguments), at(dependency.to(), arguments));
          }
        }
      }
    }
    return found;
  }

  private static void extend(Set<TypeVariable> found, List<Type> from, List<Type> to) {
    if (found.containsAll(TypeWalk.freeVariables(from))) {
      to.forEach(type -> Injectivity.addOutsideFamilies(type, found));
    }
  }

  private static Set<TypeVariable> variablesAt(List<Integer> positions, List<Type> arguments) {
    return TypeWalk.freeVariables(at(positions, arguments));
  }

  private static List<Type> at(List<Integer> positions, List<Type> arguments) {
    List<Type> chosen = new ArrayList<>(positions.size());
    for (int position : positions) {
      chosen.add(position < arguments.size() ? arguments.get(position) : Type.UNKNOWN);
    }
    return chosen;
  }

  private static String quote(Entity.TypeClass owner, Entity.FunctionalDependency dependency) {
    List<String> words = new ArrayList<>();
    dependency.from().forEach(position -> words.add(owner.parameters().get(position).text()));
    words.add("->");
    dependency.to().forEach(position -> words.add(owner.parameters().get(position).text()));
    return Phrases.quote(String.join(" ", words));
  }
}
