package dev.thrush.check.solve;

import dev.thrush.check.constraint.Goal;
import dev.thrush.check.constraint.Implication;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The variables and constraints that a group of bindings is quantified over.
 *
 * @param restricted the metavariables that only the monomorphism restriction kept out
 */
public record Generalisation(
    List<TypeVariable> variables, List<Type> context, Set<MetaVariable> restricted) {

  /** Which constraints may become part of the type. */
  public enum Policy {
    FREE,
    /** None, nor the variables in them: the monomorphism restriction (Haskell Report 4.5.5). */
    RESTRICTED,
    /** Only those that a partial signature lists. */
    WRITTEN
  }

  /**
   * Decides what to quantify the types over. The scope has been suspended; its givens are the
   * constraints that were written. What stays unsolved goes on to the enclosing scope.
   */
  public static Generalisation of(
      Session session, Implication scope, List<Type> types, Policy policy) {
    if (!scope.isSolved()) {
      new Solver(session).solveAlone(scope);
    }
    if (session.resolveDoubts(scope.level()) && !scope.isSolved()) {
      new Solver(session).solveAlone(scope);
    }
    if (scope.rigidity() instanceof Rigidity rigidity) {
      types.forEach(type -> Budget.checkSize(type, rigidity.span()));
    }
    List<Type> candidates = candidates(session, scope);
    Set<MetaVariable> restricted = Set.of();
    if (policy == Policy.RESTRICTED) {
      restricted = new HashSet<>(Quantifier.candidates(session, candidates));
      Quantifier.promote(session, candidates);
      candidates.clear();
    }
    promoteDetermined(session, candidates);
    List<Type> seeds = new ArrayList<>(types);
    seeds.addAll(scope.givens());
    candidates.stream().filter(Predicates::isImplicitParameter).forEach(seeds::add);
    Set<MetaVariable> chosen = new LinkedHashSet<>(Quantifier.candidates(session, seeds));
    if (policy == Policy.FREE) {
      grow(session, chosen, candidates);
    }
    defaultKinds(session, chosen);
    List<TypeVariable> variables =
        Quantifier.quantify(List.copyOf(chosen), scope.level(), scope.rigidity());
    scope.skolems().addAll(variables);
    if (policy == Policy.FREE && !candidates.isEmpty()) {
      Set<Type> own = new HashSet<>(variables);
      new Solver(session).solveAlone(scope);
      List<Type> inferred = candidates(session, scope);
      inferred.removeIf(predicate -> !isQuantifiable(predicate, own));
      scope.givens().addAll(Predicates.minimal(session.environment(), inferred));
    }
    session.emit(scope);
    return new Generalisation(variables, List.copyOf(scope.givens()), restricted);
  }

  /** One binder's type, quantified over the variables and constraints that bear on it. */
  public Type close(Type type, Set<Type> specified) {
    if (variables.isEmpty() && context.isEmpty()) {
      return type;
    }
    Set<TypeVariable> reached = TypeWalk.freeVariables(List.of(type));
    Set<Type> own = new HashSet<>(variables);
    specified.forEach(variable -> TypeWalk.addFreeVariables(variable, reached));
    boolean[] kept = new boolean[context.size()];
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int index = 0; index < kept.length; index++) {
        Type predicate = context.get(index);
        if (!kept[index]
            && (!TypeWalk.mentions(predicate, own)
                || Predicates.isImplicitParameter(predicate)
                || TypeWalk.any(
                    predicate,
                    part ->
                        part instanceof TypeVariable
                            && own.contains(part)
                            && reached.contains(part)))) {
          kept[index] = true;
          changed = true;
          TypeWalk.addFreeVariables(predicate, reached);
        }
      }
    }
    List<Binder> binders = new ArrayList<>();
    for (TypeVariable variable : variables) {
      if (reached.contains(variable)) {
        binders.add(
            specified.contains(variable) ? Binder.specified(variable) : Binder.inferred(variable));
      }
    }
    List<Type> bearing = new ArrayList<>();
    for (int index = 0; index < kept.length; index++) {
      if (kept[index]) {
        bearing.add(context.get(index));
      }
    }
    return Substitution.zonk(Types.forall(binders, bearing, type));
  }

  private static List<Type> candidates(Session session, Implication scope) {
    List<Type> candidates = new ArrayList<>();
    for (Goal goal : Simplifier.floatable(session, scope)) {
      candidates.add(goal.predicate());
    }
    return candidates;
  }

  /** A variable that outer ones determine through a dependency or an equality is outer too. */
  private static void promoteDetermined(Session session, List<Type> candidates) {
    Predicate<Type> outer =
        part ->
            (part instanceof MetaVariable meta && meta.level() <= session.level())
                || (part instanceof TypeVariable skolem && skolem.rigidity() != null);
    for (boolean changed = TypeWalk.any(candidates, outer); changed; ) {
      changed = false;
      for (Type candidate : candidates) {
        List<Type> implied =
            new ArrayList<>(Predicates.ancestors(session.environment(), candidate));
        implied.add(Types.expand(candidate));
        for (Type predicate : implied) {
          changed |= promoteDetermined(session, predicate);
        }
      }
    }
  }

  private static boolean promoteDetermined(Session session, Type predicate) {
    boolean changed = false;
    if (Predicates.sidesOf(predicate) instanceof List<Type> sides) {
      changed = promoteIfFixed(session, sides.subList(0, 1), sides.subList(1, 2));
      changed |= promoteIfFixed(session, sides.subList(1, 2), sides.subList(0, 1));
    } else if (predicate instanceof Type.Constructor constraint
        && !constraint.is(Builtins.IMPLICIT_PARAMETER)
        && session.environment().entity(constraint.head().name())
            instanceof Entity.TypeClass typeClass
        && typeClass.parameters().size() == constraint.arguments().size()) {
      for (Entity.FunctionalDependency dependency : typeClass.dependencies()) {
        List<Type> from = Improvement.pick(constraint.arguments(), dependency.from());
        changed |=
            promoteIfFixed(
                session, from, Improvement.pick(constraint.arguments(), dependency.to()));
      }
    }
    return changed;
  }

  private static boolean promoteIfFixed(Session session, List<Type> from, List<Type> to) {
    List<Type> determined = Families.flatten(to);
    if (!Quantifier.candidates(session, from).isEmpty()
        || Quantifier.candidates(session, determined).isEmpty()) {
      return false;
    }
    Quantifier.promote(session, determined);
    return true;
  }

  /** Adds the variables that share a constraint with one that is already chosen. */
  private static void grow(Session session, Set<MetaVariable> chosen, List<Type> candidates) {
    for (boolean changed = !chosen.isEmpty(); changed; ) {
      changed = false;
      for (Type candidate : candidates) {
        if (TypeWalk.any(
            candidate, part -> part instanceof MetaVariable && chosen.contains(part))) {
          changed |= chosen.addAll(Quantifier.candidates(session, List.of(candidate)));
        }
      }
    }
  }

  private static void defaultKinds(Session session, Set<MetaVariable> chosen) {
    if (session.has(Extension.POLY_KINDS)) {
      return;
    }
    for (MetaVariable meta : chosen) {
      for (MetaVariable inKind : Quantifier.candidates(session, List.of(meta.kind()))) {
        if (inKind.kind() == Builtins.TYPE && inKind.flavour() == MetaVariable.Flavour.MONOTYPE) {
          inKind.solve(Builtins.TYPE);
        }
      }
    }
  }

  private static boolean isQuantifiable(Type predicate, Set<Type> variables) {
    if (Predicates.isImplicitParameter(predicate)) {
      return true;
    }
    if (Predicates.sidesOf(Types.expand(predicate)) instanceof List<Type> sides) {
      return sides.stream()
          .anyMatch(side ->
              Types.isFamilyApplication(Types.expand(side)) && TypeWalk.mentions(side, variables));
    }
    return TypeWalk.mentions(predicate, variables) && CustomErrors.find(predicate) == null;
  }
}
