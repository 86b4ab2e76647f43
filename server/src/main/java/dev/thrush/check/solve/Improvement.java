package dev.thrush.check.solve;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.constraint.Cause;
import dev.thrush.check.constraint.Goal;
import dev.thrush.types.Builtins;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeKey;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Fills metavariables that stuck goals determine without proving them: through functional
 * dependencies, injective families and equalities among superclasses.
 */
final class Improvement {
  private static final List<Entity.FunctionalDependency> NAME_DETERMINES_TYPE =
      List.of(new Entity.FunctionalDependency(List.of(0), List.of(1)));

  private final Session session;
  private final Environment environment;
  private final int level;
  private final Givens givens;
  private final List<Goal> failed = new ArrayList<>();
  private final Unifier unifier;

  /**
   * For each dependency, what its left sides determine, as the first constraint with each has it.
   */
  private final IdentityHashMap<Entity.FunctionalDependency, Map<TypeKey, List<Type>>> determined =
      new IdentityHashMap<>();

  Improvement(Session session, int level, Givens givens, Progress progress) {
    this.session = session;
    this.environment = session.environment();
    this.level = level;
    this.givens = givens;
    this.unifier = Unifier.solving(session, givens, failed, progress);
  }

  /** Improves the goals, and adds to them any equality that they need and that cannot hold. */
  void improve(List<Goal> stuck) {
    for (Type fact : givens.facts()) {
      if (fact instanceof Type.Constructor given) {
        for (Entity.FunctionalDependency dependency : dependenciesOf(given)) {
          determine(given, dependency);
        }
      }
    }
    List<Rewriter.Rule> equations = new ArrayList<>(givens.rewriter().rules());
    for (Goal goal : stuck) {
      if (goal instanceof Goal.Equal equal) {
        improveFamily(equal.actual(), equal.expected(), equal.cause(), equations);
        improveFamily(equal.expected(), equal.actual(), equal.cause(), equations);
      } else {
        Cause cause = goal.cause().through(goal.predicate());
        improveClass(Types.expand(goal.predicate()), cause);
        for (Type ancestor : Predicates.ancestors(environment, goal.predicate())) {
          improveClass(Types.expand(givens.rewriter().normalise(ancestor)), cause);
        }
      }
    }
    for (Goal goal : failed) {
      if (goal instanceof Goal.Equal equal
          && isImpossible(equal)
          && stuck.stream().noneMatch(other -> isSameEquality(other, equal))) {
        stuck.add(equal);
      }
    }
  }

  private static boolean isImpossible(Goal.Equal equal) {
    return Types.headOf(equal.actual()) != null
        && Types.headOf(equal.expected()) != null
        && !equal.cause().ofKinds();
  }

  private static boolean isSameEquality(Goal goal, Goal.Equal equal) {
    return goal instanceof Goal.Equal other && other.cause().origin() == equal.cause().origin();
  }

  private List<Entity.FunctionalDependency> dependenciesOf(Type.Constructor constraint) {
    if (constraint.is(Builtins.IMPLICIT_PARAMETER)) {
      return NAME_DETERMINES_TYPE;
    }
    return environment.entity(constraint.head().name()) instanceof Entity.TypeClass typeClass
            && typeClass.parameters().size() == constraint.arguments().size()
        ? typeClass.dependencies()
        : List.of();
  }

  private void improveClass(Type predicate, Cause cause) {
    List<Type> sides = Predicates.sidesOf(predicate);
    if (sides != null) {
      unifier.unify(sides.getFirst(), sides.getLast(), cause);
      return;
    }
    if (!(predicate instanceof Type.Constructor wanted)) {
      return;
    }
    for (Entity.FunctionalDependency dependency : dependenciesOf(wanted)) {
      session.budget().spend();
      if (determine(wanted, dependency) instanceof List<Type> earlier) {
        unifyAll(pick(wanted.arguments(), dependency.to()), earlier, cause);
      }
      improveFromInstances(wanted, dependency, cause);
    }
  }

  /**
   * Notes a constraint's side of a dependency, unless an earlier one had the same left side: then
   * it gives that one's right. A left side that changes later is met again in the next round.
   */
  private @Nullable List<Type> determine(
      Type.Constructor constraint, Entity.FunctionalDependency dependency) {
    var left =
        new Type.Constructor(constraint.head(), pick(constraint.arguments(), dependency.from()));
    return determined
        .computeIfAbsent(dependency, key -> new HashMap<>())
        .putIfAbsent(new TypeKey(left), pick(constraint.arguments(), dependency.to()));
  }

  private void improveFromInstances(
      Type.Constructor wanted, Entity.FunctionalDependency dependency, Cause cause) {
    List<Type> arguments = wanted.arguments();
    List<Type> from = pick(arguments, dependency.from());
    List<Type> to = pick(arguments, dependency.to());
    Name key =
        dependency.from().contains(arguments.size() - 1)
            ? requireNonNullElse(Types.keyOf(arguments), Environment.NO_HEAD)
            : null;
    for (ClassInstance instance : environment.instances(wanted.head().name(), key)) {
      if (instance.arguments().size() != arguments.size()) {
        continue;
      }
      List<Type> patterns = pick(instance.arguments(), dependency.from());
      Substitution match = TypeMatch.match(instance.variables(), patterns, from);
      if (match != null && isSure(instance, match)) {
        impose(instance.variables(), match, pick(instance.arguments(), dependency.to()), to, cause);
      }
    }
  }

  /** Matching lets a kind that is still open pass, but it may yet choose another instance. */
  private static boolean isSure(ClassInstance instance, Substitution match) {
    for (TypeVariable variable : instance.variables()) {
      if (TypeWalk.mentionsUnknown(variable.kind())) {
        return false;
      }
      if (match.get(variable) instanceof Type type
          && Types.headOf(variable.kind()) != null
          && (Types.expand(type) instanceof Type.Unknown
              || Types.expand(Kinds.kindOf(type)) instanceof MetaVariable)) {
        return false;
      }
    }
    return true;
  }

  /** Makes the targets fit the patterns, unless they already do: that would only rename. */
  private void impose(
      List<TypeVariable> variables,
      Substitution match,
      List<Type> patterns,
      List<Type> targets,
      Cause cause) {
    List<TypeVariable> open =
        variables.stream().filter(variable -> match.get(variable) == null).toList();
    if (TypeMatch.match(open, match.apply(patterns), targets) != null) {
      return;
    }
    Set<MetaVariable> before = TypeWalk.metas(targets);
    before.addAll(TypeWalk.metas(match.apply(patterns)));
    for (TypeVariable variable : open) {
      Type kind = match.apply(variable.kind());
      match.put(
          variable, new MetaVariable(variable.text(), MetaVariable.Flavour.MONOTYPE, kind, level));
    }
    // Filling only the new variables is no progress, so those unifications are counted apart.
    var trial = Unifier.solving(session, givens, failed, new Progress());
    List<Type> instances = match.apply(patterns);
    for (int index = 0; index < targets.size(); index++) {
      trial.unify(instances.get(index), targets.get(index), cause);
    }
    before.stream().filter(meta -> meta.solution() != null).forEach(unifier::noteFilled);
  }

  private void improveFamily(Type side, Type other, Cause cause, List<Rewriter.Rule> equations) {
    if (!(Types.expand(side) instanceof Type.Constructor application)
        || !application.head().isTypeFamily()
        || application.arguments().size() != application.head().arity()) {
      return;
    }
    Type result = Types.expand(other);
    if (LiteralFamilies.defines(application.head().name())) {
      improveLiterals(application, result, cause, equations);
      return;
    }
    if (!(environment.entity(application.head().name()) instanceof Entity.Family family)
        || family.injective().isEmpty()) {
      return;
    }
    List<Type> determined = pick(application.arguments(), family.injective());
    if (result instanceof Type.Constructor same && same.is(application.head())) {
      unifyAll(determined, pick(same.arguments(), family.injective()), cause);
    }
    for (Rewriter.Rule rule : equations) {
      if (rule.left().is(application.head()) && Types.equal(rule.right(), result)) {
        unifyAll(determined, pick(rule.left().arguments(), family.injective()), cause);
      }
    }
    equations.add(new Rewriter.Rule(application, result));
    for (FamilyInstance.Equation equation : Families.equations(environment, family)) {
      Type right = Families.flatten(List.of(equation.right())).getFirst();
      List<TypeVariable> variables = List.copyOf(TypeWalk.freeVariables(List.of(right)));
      Substitution match = TypeMatch.match(variables, List.of(right), List.of(result));
      if (match != null && !Types.isFamilyApplication(Types.expand(equation.right()))) {
        List<Type> patterns = pick(equation.arguments(), family.injective());
        impose(equation.variables(), match, patterns, determined, cause);
        return;
      }
    }
  }

  private void improveLiterals(
      Type.Constructor application, Type result, Cause cause, List<Rewriter.Rule> equations) {
    List<Type> pairs = new ArrayList<>(LiteralFamilies.improve(application, result));
    for (Rewriter.Rule rule : equations) {
      if (rule.left().is(application.head()) && Types.equal(rule.right(), result)) {
        pairs.addAll(LiteralFamilies.improve(application, rule.left()));
      }
    }
    for (int index = 0; index < pairs.size(); index += 2) {
      unifier.unify(pairs.get(index), pairs.get(index + 1), cause);
    }
  }

  private void unifyAll(List<Type> left, List<Type> right, Cause cause) {
    for (int index = 0; index < left.size(); index++) {
      unifier.unify(left.get(index), right.get(index), cause);
    }
  }

  static List<Type> pick(List<Type> types, List<Integer> positions) {
    List<Type> picked = new ArrayList<>(positions.size());
    for (int position : positions) {
      picked.add(types.get(position));
    }
    return picked;
  }
}
