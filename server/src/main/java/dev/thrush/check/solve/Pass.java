package dev.thrush.check.solve;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.constraint.Cause;
import dev.thrush.check.constraint.Goal;
import dev.thrush.check.constraint.Implication;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Substitution;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypeKey;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.TypePrinter;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One pass over the goals of a scope: equalities first, since they help all the others. */
final class Pass {
  private final Session session;
  private final Implication scope;
  private final Givens givens;
  private final List<Goal> stuck = new ArrayList<>();
  private final Set<TypeKey> seen = new HashSet<>();
  private final Unifier unifier;

  Pass(Session session, Implication scope, Givens givens, Progress progress) {
    this.session = session;
    this.scope = scope;
    this.givens = givens;
    this.unifier = Unifier.solving(session, givens, stuck, progress);
  }

  /** The goals that are left. */
  List<Goal> run(List<Goal> goals) {
    Goal current = null;
    try {
      for (Goal goal : goals) {
        current = goal;
        if (goal instanceof Goal.Equal equal) {
          equate(equal.actual(), equal.expected(), equal.cause());
        } else if (Predicates.sidesOf(Types.expand(goal.predicate())) != null) {
          prove(goal.predicate(), goal.cause());
        }
      }
      for (Goal goal : goals) {
        current = goal;
        if (goal instanceof Goal.Holds holds
            && Predicates.sidesOf(Types.expand(holds.predicate())) == null) {
          prove(holds.predicate(), holds.cause());
        }
      }
    } catch (LimitReached limit) {
      throw limit.span() != null || current == null
          ? limit
          : new LimitReached(requireNonNull(limit.getMessage()), current.cause().origin().span());
    }
    return stuck;
  }

  Session session() {
    return session;
  }

  Givens givens() {
    return givens;
  }

  MetaVariable newMeta(TypeVariable variable, Substitution substitution) {
    Type kind = substitution.apply(variable.kind());
    return new MetaVariable(variable.text(), MetaVariable.Flavour.MONOTYPE, kind, scope.level());
  }

  void equate(Type actual, Type expected, Cause cause) {
    int before = stuck.size();
    unifier.unify(actual, expected, cause);
    if (stuck.size() > before && !(givens.facts().isEmpty() && givens.schemes().isEmpty())) {
      stuck.subList(before, stuck.size()).removeIf(this::isGivenEquality);
    }
  }

  void leave(Type predicate, Cause cause) {
    stuck.add(new Goal.Holds(predicate, cause));
  }

  void prove(Type wanted, Cause cause) {
    session.budget().spend();
    int limit = session.warnings().reductionDepth();
    if (cause.depth() > limit) {
      throw new LimitReached(
          "finding an instance for `"
              + TypePrinter.show(requireNonNullElse(cause.root(), wanted))
              + "` does not end within "
              + limit
              + " steps; `-freduction-depth` raises that limit",
          cause.origin().span());
    }
    Type predicate = givens.rewriter().head(wanted);
    if (predicate instanceof Type.Forall forall) {
      proveQuantified(forall, cause);
    } else if (Predicates.sidesOf(predicate) instanceof List<Type> sides) {
      Cause inner = cause.through(predicate);
      if (((Type.Constructor) predicate).is(Builtins.HETEROGENEOUS_EQUALITY)) {
        equate(Kinds.closedKindOf(sides.getFirst()), Kinds.closedKindOf(sides.getLast()), inner);
      }
      equate(sides.getFirst(), sides.getLast(), inner);
    } else if (predicate instanceof Type.Constructor tuple
        && Tuples.sortOf(tuple.head().name()) != null) {
      tuple.arguments().forEach(part -> prove(part, cause));
    } else {
      Type normal = givens.rewriter().normalise(predicate);
      if (seen.add(new TypeKey(normal)) && !proveAtomic(normal, cause)) {
        if (TypeWalk.mentionsUnknown(normal)) {
          session.doubt(normal);
        } else {
          leave(normal, cause);
        }
      }
    }
  }

  /** Instantiates what a match left open, and proves the context. */
  void proveContext(
      List<TypeVariable> variables, List<Type> context, Substitution match, Cause cause) {
    if (context.isEmpty()) {
      return;
    }
    for (TypeVariable variable : variables) {
      if (match.get(variable) == null) {
        match.put(variable, newMeta(variable, match));
      }
    }
    for (Type premise : context) {
      prove(match.apply(premise), cause);
    }
  }

  /** Proves a constraint from a quantified given, if exactly one way to do so matches. */
  boolean proveByScheme(Type predicate, Cause cause) {
    Givens.Scheme chosen = null;
    Substitution chosenMatch = null;
    for (Givens.Scheme scheme : givens.schemes()) {
      Substitution match =
          TypeMatch.match(scheme.variables(), List.of(scheme.head()), List.of(predicate));
      if (match != null && (chosen == null || scheme.context().size() < chosen.context().size())) {
        chosen = scheme;
        chosenMatch = match;
      }
    }
    if (chosen == null || chosenMatch == null) {
      return false;
    }
    proveContext(chosen.variables(), chosen.context(), chosenMatch, cause.through(predicate));
    return true;
  }

  private boolean isGivenEquality(Goal goal) {
    if (!(goal instanceof Goal.Equal equal)) {
      return false;
    }
    Type left = givens.rewriter().normalise(equal.actual());
    Type right = givens.rewriter().normalise(equal.expected());
    for (Type wanted : List.of(Builtins.equality(left, right), Builtins.equality(right, left))) {
      if (isFact(wanted)) {
        return true;
      }
      for (Givens.Scheme scheme : givens.schemes()) {
        if (scheme.context().isEmpty()
            && TypeMatch.match(scheme.variables(), List.of(scheme.head()), List.of(wanted))
                != null) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean proveAtomic(Type predicate, Cause cause) {
    if (predicate instanceof Type.Constructor constraint
        && constraint.is(Builtins.IMPLICIT_PARAMETER)) {
      return new BuiltinClasses(this).proveImplicitParameter(constraint, cause);
    }
    if (isFact(predicate) || isAncestor(predicate, cause) || proveByScheme(predicate, cause)) {
      return true;
    }
    if (!Predicates.isClass(predicate)) {
      return false;
    }
    var constraint = (Type.Constructor) predicate;
    if (constraint.is(Builtins.COERCIBLE)) {
      return new Coercions(this).prove(constraint, cause);
    }
    if (mayBecomeFact(constraint)) {
      return false;
    }
    if (BuiltinClasses.defines(constraint.head().name())
        && new BuiltinClasses(this).prove(constraint, cause)) {
      return true;
    }
    if (Instances.lookup(session.environment(), constraint) instanceof Instances.Found found) {
      ClassInstance instance = found.instance();
      if (TypeWalk.anyUnknown(instance.arguments())) {
        // Two unknown types need not be the same one, so the context may be beside the point.
        session.doubt(constraint);
      } else if (!instance.context().isEmpty()) {
        proveContext(
            instance.variables(), instance.context(), found.match(), cause.through(predicate));
      }
      return true;
    }
    if (Types.keyOf(constraint.arguments()) != null
        && Instances.hasBroken(session.environment(), constraint)) {
      session.doubt(constraint);
      return true;
    }
    return false;
  }

  private boolean isFact(Type predicate) {
    List<Type> facts = givens.facts();
    for (int index = 0; index < facts.size(); index++) {
      if (Types.equal(facts.get(index), predicate)) {
        return true;
      }
    }
    return false;
  }

  /** Instances may be recursive, so a goal that leads back to itself holds. */
  private static boolean isAncestor(Type predicate, Cause cause) {
    for (Cause step = cause; step != null && step.predicate() != null; step = step.parent()) {
      if (Types.equal(step.predicate(), predicate)) {
        return true;
      }
    }
    return false;
  }

  /** An instance is not used while a given might still turn out to be the goal. */
  private boolean mayBecomeFact(Type.Constructor constraint) {
    for (Type fact : givens.facts()) {
      if (fact instanceof Type.Constructor other
          && other.is(constraint.head())
          && (TypeWalk.mentionsMeta(constraint) || TypeWalk.mentionsMeta(fact))
          && !session.has(Extension.INCOHERENT_INSTANCES)) {
        var match = new TypeMatch(MetaVariable.class::isInstance);
        TypeMatch.Outcome outcome = match.add(other.arguments(), constraint.arguments());
        if (outcome == TypeMatch.Outcome.UNIFIABLE
            || (outcome == TypeMatch.Outcome.MAYBE_APART && hasOpenFamily(constraint))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean hasOpenFamily(Type type) {
    return TypeWalk.anyExpanded(
        type, part -> Types.isFamilyApplication(part) && TypeWalk.mentionsMeta(part));
  }

  void proveQuantified(Type.Forall forall, Cause cause) {
    var rigidity =
        new Rigidity(Rigidity.Sort.DECLARATION, "a quantified constraint", cause.origin().span());
    var inner = new Implication(scope, rigidity);
    var skolems = new Substitution();
    for (Binder binder : forall.binders()) {
      TypeVariable bound = binder.variable();
      var skolem =
          new TypeVariable(bound.text(), skolems.apply(bound.kind()), inner.level(), rigidity);
      inner.skolems().add(skolem);
      skolems.put(bound, skolem);
    }
    inner.givens().addAll(skolems.apply(forall.context()));
    inner.goals().add(new Goal.Holds(skolems.apply(forall.body()), cause.through(forall)));
    scope.nested().add(inner);
  }
}
