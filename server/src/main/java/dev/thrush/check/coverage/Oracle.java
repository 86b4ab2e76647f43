package dev.thrush.check.coverage;

import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Simplifier;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds one fact to what is known. Each method gives nothing if no value is then left. */
final class Oracle {
  /** How deep strict fields are followed; beyond that a value is taken to exist. */
  private static final int DEPTH = 4;

  private static final int STEPS = 2_000_000;

  /** A question to the solver costs about as much as this many other steps. */
  private static final int SOLVER_STEPS = 20;

  private final Session session;
  private final Alternatives alternatives;
  private int steps;

  /** Thrown when a declaration's patterns need more work than is allowed. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  Oracle(Session session, Alternatives alternatives) {
    this.session = session;
    this.alternatives = alternatives;
  }

  @Nullable Knowledge matching(Knowledge known, Value value, Alternative alternative) {
    return matching(known, value, alternative, DEPTH);
  }

  @Nullable Knowledge excluding(Knowledge known, Value value, Alternative alternative) {
    spend(1);
    Knowledge.Fact fact = known.about(value);
    if (fact.matches(alternative) || alternative.sort() == Alternative.Sort.NEWTYPE) {
      return null;
    }
    if (fact.rulesOut(alternative)) {
      return known;
    }
    Knowledge next = known.with(fact.excluding(alternative));
    for (List<Alternative> set : alternatives.completeSetsOf(alternative)) {
      if (!isAnyPossible(next, value, set, DEPTH)) {
        return null;
      }
    }
    return next;
  }

  @Nullable Knowledge forcing(Knowledge known, Value value) {
    return forcing(known, value, DEPTH);
  }

  /** The complete sets that bear on a value: those of what it is not, or else that of its type. */
  List<List<Alternative>> completeSets(Knowledge known, Value value) {
    BitSet excluded = known.about(value).excluded();
    List<List<Alternative>> sets = new ArrayList<>();
    for (int at = excluded.nextSetBit(0); at >= 0; at = excluded.nextSetBit(at + 1)) {
      for (List<Alternative> set : alternatives.completeSetsOf(value.alternative(at))) {
        if (sets.stream().noneMatch(other -> other == set || other.equals(set))) {
          sets.add(set);
        }
      }
    }
    Type type = value.type();
    if (!excluded.isEmpty() || type == null) {
      return sets;
    }
    if (Types.headOf(type) == null
        && (!known.givens().isEmpty() || TypeWalk.mentionsFamily(type))) {
      spend(SOLVER_STEPS);
      type = Simplifier.normalise(session, known.givens(), type);
    }
    List<Alternative> constructors = alternatives.constructorsOf(type);
    return constructors == null ? List.of() : List.of(constructors);
  }

  private @Nullable Knowledge matching(
      Knowledge known, Value value, Alternative alternative, int depth) {
    spend(1);
    Knowledge.Fact fact = known.about(value);
    if (fact.matches(alternative)) {
      return known;
    }
    if (fact.rulesOut(alternative)) {
      return null;
    }
    Knowledge next = known.with(fact.matching(alternative));
    if (alternative.isAlwaysPossible()) {
      return next;
    }
    Value.Opened opened = value.open(alternative);
    if (alternative.refinesTypes()) {
      next = refined(next, opened.givens(), depth);
    }
    boolean lazy = alternative.sort() == Alternative.Sort.NEWTYPE && !fact.evaluated();
    for (int field = 0; next != null && !lazy && field < alternative.arity(); field++) {
      if (alternative.isStrictIn(field)) {
        next = forcing(next, opened.fields().get(field), depth - 1);
      }
    }
    return next;
  }

  /** New equalities may leave a value that was matched earlier with no constructor. */
  private @Nullable Knowledge refined(Knowledge known, List<Type> givens, int depth) {
    Knowledge next = known.assuming(givens);
    spend(SOLVER_STEPS + next.givens().size());
    if (!Simplifier.areConsistent(session, next.givens())) {
      return null;
    }
    for (Knowledge.Fact fact : depth < DEPTH ? List.<Knowledge.Fact>of() : next.facts()) {
      if (fact.decided() == null && !isInhabited(next, fact.value(), depth - 1)) {
        return null;
      }
    }
    return next;
  }

  private @Nullable Knowledge forcing(Knowledge known, Value value, int depth) {
    Knowledge.Fact fact = known.about(value);
    if (fact.evaluated()) {
      return known;
    }
    Knowledge next = known.with(fact.forced());
    Alternative newtype = fact.decided();
    if (newtype != null) {
      return depth <= 0 ? next : forcing(next, value.open(newtype).fields().getFirst(), depth - 1);
    }
    return isInhabited(next, value, depth) ? next : null;
  }

  private boolean isInhabited(Knowledge known, Value value, int depth) {
    if (depth <= 0) {
      return true;
    }
    for (List<Alternative> set : completeSets(known, value)) {
      if (!isAnyPossible(known, value, set, depth)) {
        return false;
      }
    }
    return true;
  }

  /** The search runs backwards, since rows mostly rule constructors out in their declared order. */
  private boolean isAnyPossible(Knowledge known, Value value, List<Alternative> set, int depth) {
    Knowledge.Fact fact = known.about(value);
    for (Alternative alternative : set.reversed()) {
      if (alternative.isAlwaysPossible() && !fact.rulesOut(alternative)) {
        return true;
      }
    }
    for (Alternative alternative : set.reversed()) {
      if (!fact.rulesOut(alternative) && matching(known, value, alternative, depth) != null) {
        return true;
      }
    }
    return false;
  }

  private void spend(int amount) {
    session.budget().spend();
    steps += amount;
    if (steps > STEPS) {
      throw new Exhausted();
    }
  }
}
