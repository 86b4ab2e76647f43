package dev.thrush.check.solve;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.constraint.Cause;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.Kinds;
import dev.thrush.types.Role;
import dev.thrush.types.Type;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves {@code Coercible} (Breitner et al., "Safe Zero-cost Coercions for Haskell", 2016). */
final class Coercions {
  private static final int DEEPEST_GIVEN = 6;

  private final Pass pass;
  private final Environment environment;

  Coercions(Pass pass) {
    this.pass = pass;
    this.environment = pass.session().environment();
  }

  /** Reduces the goal to simpler ones, and says whether it could. */
  boolean prove(Type.Constructor goal, Cause cause) {
    if (goal.arguments().size() != 3) {
      return false;
    }
    Type left = Types.expand(goal.arguments().get(1));
    Type right = Types.expand(goal.arguments().get(2));
    if (Types.equal(left, right)) {
      return true;
    }
    Cause inner = cause.through(goal);
    Type leftInside = unwrap(left);
    Type rightInside = unwrap(right);
    if ((leftInside != null || rightInside != null) && !areSameRecursiveType(left, right, cause)) {
      require(requireNonNullElse(leftInside, left), requireNonNullElse(rightInside, right), inner);
      return true;
    }
    return followsFromGivens(left, right)
        || decompose(left, right, inner)
        || pass.proveByScheme(coercible(right, left), cause)
        || rewriteByGiven(left, right, inner);
  }

  private void require(Type left, Type right, Cause cause) {
    pass.prove(coercible(left, right), cause);
  }

  private static Type coercible(Type from, Type to) {
    return Builtins.COERCIBLE.apply(Kinds.closedKindOf(from), from, to);
  }

  private @Nullable Type unwrap(Type type) {
    if (type instanceof Type.Constructor applied) {
      Entity.DataConstructor constructor = DataTypes.newtypeConstructor(environment, applied);
      if (constructor != null && environment.isInScope(constructor.name())) {
        return DataTypes.unwrap(constructor, applied);
      }
    }
    return null;
  }

  /** Unwrapping one newtype on both sides again and again leads nowhere; its roles may. */
  private static boolean areSameRecursiveType(Type left, Type right, Cause cause) {
    if (!(left instanceof Type.Constructor one
        && right instanceof Type.Constructor other
        && one.is(other.head()))) {
      return false;
    }
    int repeats = 0;
    for (Cause step = cause; step != null && step.predicate() != null; step = step.parent()) {
      List<Type> sides = Types.argumentsOf(step.predicate(), Builtins.COERCIBLE);
      if (sides != null && one.head().name().equals(Types.headOf(sides.getLast()))) {
        repeats++;
      }
    }
    return repeats > DEEPEST_GIVEN;
  }

  private boolean decompose(Type left, Type right, Cause cause) {
    if (left instanceof Type.Arrow one && right instanceof Type.Arrow other) {
      require(one.parameter(), other.parameter(), cause);
      require(one.result(), other.result(), cause);
      return true;
    }
    if (left instanceof Type.Forall one && right instanceof Type.Forall other) {
      return decomposeQuantified(one, other, cause);
    }
    boolean family = Types.isFamilyApplication(left) || Types.isFamilyApplication(right);
    if (!family
        && left instanceof Type.Constructor one
        && right instanceof Type.Constructor other) {
      if (!one.is(other.head()) || one.arguments().size() != other.arguments().size()) {
        return false;
      }
      List<Role> roles = rolesOf(one);
      for (int index = 0; index < one.arguments().size(); index++) {
        Type mine = one.arguments().get(index);
        Type theirs = other.arguments().get(index);
        Role role = index < roles.size() ? roles.get(index) : Role.NOMINAL;
        if (role == Role.NOMINAL) {
          pass.equate(mine, theirs, cause);
        } else if (role == Role.REPRESENTATIONAL) {
          require(mine, theirs, cause);
        }
      }
      return true;
    }
    // The function may be a variable that later shows a weaker role, so only equal arguments go.
    Type.Application one = Types.splitApplication(left);
    Type.Application other = Types.splitApplication(right);
    if (one != null && other != null && Types.equal(one.argument(), other.argument())) {
      require(one.function(), other.function(), cause);
      return true;
    }
    return false;
  }

  private List<Role> rolesOf(Type.Constructor type) {
    return environment.entity(type.head().name()) instanceof Entity.DataType data
        ? data.roles()
        : List.of();
  }

  private boolean decomposeQuantified(Type.Forall one, Type.Forall other, Cause cause) {
    if (one.binders().isEmpty() != other.binders().isEmpty()) {
      return false;
    }
    if (one.binders().isEmpty()) {
      relateConstraints(one.context().getFirst(), other.context().getFirst(), cause);
      require(Types.afterFirst(one), Types.afterFirst(other), cause);
      return true;
    }
    Binder binder = one.binders().getFirst();
    pass.equate(binder.variable().kind(), other.binders().getFirst().variable().kind(), cause);
    Type body = coercible(Types.afterFirst(one), Types.instantiateFirst(other, binder.variable()));
    pass.proveQuantified(new Type.Forall(List.of(binder), List.of(), body), cause);
    return true;
  }

  /**
   * Interfaces hold no roles for classes, which only these two extensions make other than nominal.
   */
  private void relateConstraints(Type left, Type right, Cause cause) {
    if (pass.session().has(Extension.INCOHERENT_INSTANCES)
        && pass.session().has(Extension.ROLE_ANNOTATIONS)
        && Types.expand(left) instanceof Type.Constructor one
        && Types.expand(right) instanceof Type.Constructor other
        && one.is(other.head())
        && one.arguments().size() == other.arguments().size()) {
      for (int index = 0; index < one.arguments().size(); index++) {
        require(one.arguments().get(index), other.arguments().get(index), cause);
      }
    } else {
      pass.equate(left, right, cause);
    }
  }

  /** The given coercions taken apart as far as they go, as pairs of types. */
  private List<Type> givenPairs() {
    List<Type> pairs = new ArrayList<>();
    for (Type fact : pass.givens().facts()) {
      List<Type> sides = Types.argumentsOf(fact, Builtins.COERCIBLE);
      if (sides != null && sides.size() == 3) {
        addPairs(sides.get(1), sides.get(2), 0, pairs);
      }
    }
    return pairs;
  }

  private void addPairs(Type first, Type second, int depth, List<Type> pairs) {
    Type left = Types.expand(first);
    Type right = Types.expand(second);
    Type leftInside = depth < DEEPEST_GIVEN ? unwrap(left) : null;
    Type rightInside = depth < DEEPEST_GIVEN ? unwrap(right) : null;
    if (leftInside != null || rightInside != null) {
      addPairs(
          requireNonNullElse(leftInside, left),
          requireNonNullElse(rightInside, right),
          depth + 1,
          pairs);
    } else if (left instanceof Type.Arrow one && right instanceof Type.Arrow other) {
      addPairs(one.parameter(), other.parameter(), depth, pairs);
      addPairs(one.result(), other.result(), depth, pairs);
    } else if (left instanceof Type.Constructor one
        && right instanceof Type.Constructor other
        && one.is(other.head())
        && one.arguments().size() == other.arguments().size()
        && environment.entity(one.head().name()) instanceof Entity.DataType data
        && !data.newtype()) {
      for (int index = 0; index < Math.min(one.arguments().size(), data.roles().size()); index++) {
        if (data.roles().get(index) != Role.PHANTOM) {
          addPairs(one.arguments().get(index), other.arguments().get(index), depth, pairs);
        }
      }
    } else {
      pairs.add(left);
      pairs.add(right);
    }
  }

  /** Whether a chain of given coercions, each in either direction, joins the two types. */
  private boolean followsFromGivens(Type left, Type right) {
    return equivalents(left, givenPairs()).stream().anyMatch(type -> Types.equal(type, right));
  }

  private static List<Type> equivalents(Type type, List<Type> pairs) {
    List<Type> reached = new ArrayList<>(List.of(type));
    for (int next = 0; next < reached.size(); next++) {
      for (int index = 0; index < pairs.size(); index++) {
        Type other = pairs.get(index ^ 1);
        if (Types.equal(pairs.get(index), reached.get(next))
            && reached.stream().noneMatch(known -> Types.equal(known, other))) {
          reached.add(other);
        }
      }
    }
    return reached;
  }

  /**
   * Replaces a variable, also at the head of an application, by a type that it is given to match.
   */
  private boolean rewriteByGiven(Type left, Type right, Cause cause) {
    List<Type> pairs = givenPairs();
    Type newLeft = rewritten(left, pairs);
    Type newRight = rewritten(right, pairs);
    if (newLeft == null && newRight == null) {
      return false;
    }
    require(requireNonNullElse(newLeft, left), requireNonNullElse(newRight, right), cause);
    return true;
  }

  private static @Nullable Type rewritten(Type type, List<Type> pairs) {
    if (Types.headOf(type) != null) {
      return null;
    }
    for (Type other : equivalents(type, pairs)) {
      if (Types.headOf(other) != null && !TypeWalk.any(other, part -> Types.equal(part, type))) {
        return other;
      }
    }
    if (type instanceof Type.Application application) {
      Type function = rewritten(Types.expand(application.function()), pairs);
      return function == null ? null : Types.apply(function, application.argument());
    }
    return null;
  }
}
