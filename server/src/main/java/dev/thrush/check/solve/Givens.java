package dev.thrush.check.solve;

import dev.thrush.check.constraint.Implication;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Name;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypeKey;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What is known inside a scope: its constraints and those around it, with their superclasses. */
final class Givens {
  /** How often a class may come back among its own superclasses before the search stops. */
  private static final int SUPERCLASS_REPEATS = 3;

  private static final int CYCLE_BREAKS = 8;

  private final Session session;
  private final Rewriter rewriter;
  private final List<Type> facts;
  private final List<Scheme> schemes;
  private final Set<TypeKey> added = new HashSet<>();
  private final int level;
  private int equalityLevel;
  private int cycleBreaks;
  private boolean unknown;
  private boolean contradictory;
  private boolean unsatisfiable;
  private boolean rewrites;

  /** A quantified constraint, which acts as a local instance. */
  record Scheme(List<TypeVariable> variables, List<Type> context, Type head) {}

  Givens(Session session) {
    this.session = session;
    this.rewriter = new Rewriter(session);
    this.facts = List.of();
    this.schemes = List.of();
    this.level = 0;
  }

  private Givens(Givens outer, int level) {
    this.session = outer.session;
    this.rewriter = outer.rewriter.copy();
    this.facts = new ArrayList<>(outer.facts);
    this.schemes = new ArrayList<>(outer.schemes);
    this.level = level;
    this.equalityLevel = outer.equalityLevel;
    this.unknown = outer.unknown;
    this.unsatisfiable = outer.unsatisfiable;
    this.contradictory = outer.contradictory;
  }

  /** The givens of a scope and of all around it. */
  static Givens at(Session session, @Nullable Implication scope) {
    return scope == null
        ? new Givens(session)
        : at(session, scope.parent()).with(scope.givens(), scope.level());
  }

  Givens with(List<Type> predicates, int innerLevel) {
    if (predicates.isEmpty()) {
      return this;
    }
    var inner = new Givens(this, innerLevel);
    for (Type predicate : predicates) {
      inner.add(predicate, new ArrayList<>());
    }
    inner.settle();
    return inner;
  }

  /** A copy to which wanted equalities can be added as rules. */
  Givens copy() {
    return new Givens(this, level);
  }

  Rewriter rewriter() {
    return rewriter;
  }

  /** The constraints that are not equalities, innermost last. */
  List<Type> facts() {
    return facts;
  }

  List<Scheme> schemes() {
    return schemes;
  }

  /** The level of the innermost given equality: no metavariable from further out may be filled. */
  int equalityLevel() {
    return equalityLevel;
  }

  /** Whether something that Thrush cannot know may give more. */
  boolean isOpenEnded() {
    return unknown;
  }

  /** Whether {@code Unsatisfiable} is given, from which anything follows. */
  boolean provesAnything() {
    return unsatisfiable;
  }

  boolean isContradictory() {
    return contradictory || unsatisfiable;
  }

  private void add(Type given, List<Name> path) {
    session.budget().spend();
    Type predicate = rewriter.head(given);
    if (predicate instanceof Type.Unknown) {
      unknown = true;
    } else if (predicate instanceof Type.Forall forall) {
      addScheme(List.of(), List.of(), forall, path);
    } else if (Predicates.sidesOf(predicate) instanceof List<Type> sides) {
      equate(Kinds.closedKindOf(sides.getFirst()), Kinds.closedKindOf(sides.getLast()));
      equate(sides.getFirst(), sides.getLast());
    } else if (Predicates.isClass(predicate)) {
      var constraint = (Type.Constructor) predicate;
      if (!constraint.is(Builtins.IMPLICIT_PARAMETER) && !added.add(new TypeKey(constraint))) {
        return;
      }
      unsatisfiable |= Predicates.isStandard(constraint.head().name(), "Unsatisfiable");
      if (constraint.is(Builtins.COERCIBLE)) {
        noteEquality(constraint);
      }
      facts.add(predicate);
      addSuperclasses(constraint, path, superclass -> add(superclass, path));
    } else {
      noteEquality(predicate);
      facts.add(predicate);
    }
  }

  private void addSuperclasses(Type.Constructor constraint, List<Name> path, Consumer<Type> add) {
    Name name = constraint.head().name();
    if (Tuples.sortOf(name) == null && Collections.frequency(path, name) >= SUPERCLASS_REPEATS) {
      return;
    }
    path.add(name);
    Predicates.superclasses(session.environment(), constraint).forEach(add);
    path.removeLast();
  }

  private void addScheme(
      List<TypeVariable> variables, List<Type> context, Type given, List<Name> path) {
    session.budget().spend();
    Type head = rewriter.head(given);
    if (head instanceof Type.Forall forall) {
      List<TypeVariable> allVariables = new ArrayList<>(variables);
      forall.binders().forEach(binder -> allVariables.add(binder.variable()));
      List<Type> allContext = new ArrayList<>(context);
      allContext.addAll(forall.context());
      addScheme(allVariables, allContext, forall.body(), path);
      return;
    }
    schemes.add(new Scheme(variables, context, head));
    if (Predicates.isClass(head)) {
      addSuperclasses(
          (Type.Constructor) head,
          path,
          superclass -> addScheme(variables, context, superclass, path));
    }
  }

  private void equate(Type first, Type second) {
    session.budget().spend();
    Type left = rewriter.head(first);
    Type right = rewriter.head(second);
    if (Types.equal(left, right)) {
      return;
    }
    if (left instanceof Type.Unknown || right instanceof Type.Unknown) {
      unknown = true;
    } else if (rank(left) > 0 || rank(right) > 0) {
      boolean leftFirst = rank(left) >= rank(right);
      orient(leftFirst ? left : right, leftFirst ? right : left);
    } else if (left instanceof Type.Constructor one
        && right instanceof Type.Constructor other
        && !one.head().isTypeFamily()
        && !other.head().isTypeFamily()) {
      if (one.is(other.head()) && one.arguments().size() == other.arguments().size()) {
        for (int index = 0; index < one.arguments().size(); index++) {
          equate(one.arguments().get(index), other.arguments().get(index));
        }
      } else {
        contradict();
      }
    } else if (Types.splitApplication(left) instanceof Type.Application one
        && Types.splitApplication(right) instanceof Type.Application other) {
      equate(one.function(), other.function());
      equate(one.argument(), other.argument());
    } else if (!(left instanceof Type.Forall && right instanceof Type.Forall)) {
      contradict();
    }
  }

  /** As in GHC, an equality that cannot hold proves nothing, not even itself. */
  private void contradict() {
    contradictory = true;
    equalityLevel = level;
  }

  /** How much a type is preferred as the side that is rewritten; 0 if it cannot be. */
  private long rank(Type type) {
    if (type instanceof TypeVariable variable) {
      return variable.level() >= level && level > 0 ? Long.MAX_VALUE : 2L * variable.level() + 1;
    }
    if (type instanceof MetaVariable meta) {
      return 2L * meta.level() + 2;
    }
    return type instanceof Type.Constructor application
            && application.head().isTypeFamily()
            && application.arguments().size() == application.head().arity()
        ? Long.MAX_VALUE - 1
        : 0;
  }

  private void orient(Type left, Type other) {
    Type right = rewriter.normalise(other);
    if (occurs(left, right)) {
      if (rank(right) > 0 && !occurs(right, left)) {
        orient(right, left);
      } else {
        breakCycle(left, right);
      }
      return;
    }
    rewrites = true;
    if (!(left instanceof TypeVariable variable && variable.level() >= level)) {
      noteEquality(Builtins.equality(left, right));
    }
    if (left instanceof Type.Constructor application) {
      rewriter.rules().add(new Rewriter.Rule(application, right));
    } else {
      rewriter.bind(left, right);
      equate(Kinds.closedKindOf(left), Kinds.closedKindOf(right));
    }
  }

  /** Turns {@code a ~ [F a]} into {@code a ~ [b]} and {@code F a ~ b}. */
  private void breakCycle(Type left, Type right) {
    List<Type> pairs = new ArrayList<>();
    Type flat =
        Types.replace(
            Types.expandAll(right),
            part -> {
              if (!Types.isFamilyApplication(part)
                  || Types.equal(part, left)
                  || !occurs(left, part)) {
                return null;
              }
              pairs.add(part);
              pairs.add(new TypeVariable("t", Kinds.closedKindOf(part)));
              return pairs.getLast();
            });
    if (occurs(left, flat) && !(left instanceof Type.Constructor)) {
      contradict();
      return;
    }
    if (occurs(left, flat) || ++cycleBreaks > CYCLE_BREAKS) {
      equalityLevel = level;
      facts.add(Builtins.equality(left, right));
      return;
    }
    orient(left, flat);
    for (int index = 0; index < pairs.size(); index += 2) {
      equate(pairs.get(index), pairs.get(index + 1));
    }
  }

  private static boolean occurs(Type part, Type whole) {
    return TypeWalk.anyExpanded(
        whole,
        inner -> inner == part || (part instanceof Type.Constructor && Types.equal(inner, part)));
  }

  /** An equality that speaks only of this scope's own variables tells nothing of outer ones. */
  private void noteEquality(Type predicate) {
    if (TypeWalk.any(
        predicate,
        part ->
            (part instanceof TypeVariable variable && variable.level() < level)
                || (part instanceof MetaVariable meta && meta.level() < level))) {
      equalityLevel = level;
    }
  }

  /** Brings earlier rules and facts up to date with later equalities. */
  private void settle() {
    for (int round = 0; rewrites && round < CYCLE_BREAKS; round++) {
      rewrites = false;
      for (Rewriter.Rule rule : List.copyOf(rewriter.rules())) {
        rewriter.rules().removeIf(other -> other == rule);
        if (Types.equal(rewriter.head(rule.left()), rule.left())
            && !occurs(rule.left(), rewriter.normalise(rule.right()))) {
          rewriter.rules().add(rule);
        } else {
          equate(rule.left(), rule.right());
        }
      }
      for (Type fact : List.copyOf(facts)) {
        if (!Predicates.isClass(fact) && !Types.equal(rewriter.head(fact), fact)) {
          facts.removeIf(other -> other == fact);
          add(fact, new ArrayList<>());
        }
      }
    }
    facts.replaceAll(rewriter::normalise);
  }
}
