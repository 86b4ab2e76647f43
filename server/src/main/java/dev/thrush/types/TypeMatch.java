package dev.thrush.types;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Matching and unification that change no metavariable, as instance lookup needs. */
public final class TypeMatch {
  private final Predicate<Type> bindable;
  private final IdentityHashMap<Type, Type> bound = new IdentityHashMap<>(4);
  private boolean doubtful;

  /** How two lists of types relate. */
  public enum Outcome {
    UNIFIABLE,
    /** Equal only if a family reduces the right way, or through an infinite type. */
    MAYBE_APART,
    APART
  }

  /** A unifier that may bind the variables and metavariables that pass the test. */
  public TypeMatch(Predicate<Type> bindable) {
    this.bindable = bindable;
  }

  /** The substitution of {@code variables} that makes the patterns equal the targets, if any. */
  public static @Nullable Substitution match(
      List<TypeVariable> variables, List<Type> patterns, List<Type> targets) {
    var substitution = new Substitution();
    return matchAll(variables, patterns, targets, substitution) ? substitution : null;
  }

  /** Unifies with every variable and metavariable of either side bindable. */
  public static Outcome unify(List<Type> left, List<Type> right) {
    return new TypeMatch(variable -> true).add(left, right);
  }

  /** Unifies the lists pairwise, on top of what earlier calls bound. */
  public Outcome add(List<Type> left, List<Type> right) {
    if (!unifyAll(left, right)) {
      return Outcome.APART;
    }
    return doubtful ? Outcome.MAYBE_APART : Outcome.UNIFIABLE;
  }

  /** The type with all that is bound so far replaced. */
  public Type apply(Type type) {
    Type current = follow(type);
    return switch (current) {
      case Type.Constructor constructor ->
          new Type.Constructor(
              constructor.head(), constructor.arguments().stream().map(this::apply).toList());
      case Type.Arrow arrow -> new Type.Arrow(apply(arrow.parameter()), apply(arrow.result()));
      case Type.Application application ->
          Types.apply(apply(application.function()), apply(application.argument()));
      case Type.Forall forall ->
          new Type.Forall(
              forall.binders(),
              forall.context().stream().map(this::apply).toList(),
              apply(forall.body()));
      case Type.Literal literal -> literal;
      case Type.Unknown unknown -> unknown;
      case TypeVariable variable -> variable;
      case MetaVariable meta -> meta;
    };
  }

  private static boolean matchAll(
      List<TypeVariable> variables, List<Type> patterns, List<Type> targets, Substitution found) {
    int count = patterns.size();
    if (count != targets.size()) {
      return false;
    }
    for (int index = 0; index < count; index++) {
      if (!matchOne(variables, patterns.get(index), targets.get(index), found)) {
        return false;
      }
    }
    return true;
  }

  private static boolean matchOne(
      List<TypeVariable> variables, Type written, Type target, Substitution found) {
    if (written == Builtins.TYPE && target == Builtins.TYPE) {
      return true;
    }
    Type pattern = Types.expand(written);
    if (pattern instanceof TypeVariable variable && variables.contains(variable)) {
      Type earlier = found.get(variable);
      if (earlier != null) {
        return Types.equal(earlier, target);
      }
      found.put(variable, target);
      return matchKind(variables, variable, target, found);
    }
    Type expanded = Types.expand(target);
    if (pattern instanceof Type.Constructor one) {
      return expanded instanceof Type.Constructor other
          && one.is(other.head())
          && matchAll(variables, one.arguments(), other.arguments(), found);
    }
    if (pattern instanceof Type.Arrow one) {
      return expanded instanceof Type.Arrow other
          && matchOne(variables, one.parameter(), other.parameter(), found)
          && matchOne(variables, one.result(), other.result(), found);
    }
    if (pattern instanceof Type.Application one) {
      Type.Application other = Types.splitApplication(expanded);
      return other != null
          && matchOne(variables, one.function(), other.function(), found)
          && matchOne(variables, one.argument(), other.argument(), found);
    }
    if (pattern instanceof Type.Forall one) {
      return expanded instanceof Type.Forall other && matchUnder(variables, one, other, found);
    }
    return Types.equal(pattern, expanded);
  }

  /** The pattern's binders become the target's, which no variable may then stand for. */
  private static boolean matchUnder(
      List<TypeVariable> variables, Type.Forall pattern, Type.Forall target, Substitution found) {
    if (pattern.binders().size() != target.binders().size()) {
      return false;
    }
    List<TypeVariable> theirs = target.binders().stream().map(Binder::variable).toList();
    var renaming =
        Substitution.of(pattern.binders().stream().map(Binder::variable).toList(), theirs);
    return matchAll(variables, renaming.apply(pattern.context()), target.context(), found)
        && matchOne(variables, renaming.apply(pattern.body()), target.body(), found)
        && variables.stream()
            .noneMatch(variable ->
                found.get(variable) instanceof Type type && TypeWalk.mentions(type, theirs));
  }

  /** Kinds are matched to bind kind variables; they refute a match only if they surely differ. */
  private static boolean matchKind(
      List<TypeVariable> variables, TypeVariable variable, Type target, Substitution found) {
    Type kind = Kinds.closedKindOf(target);
    return matchOne(variables, variable.kind(), kind, found)
        || unify(List.of(found.apply(variable.kind())), List.of(kind)) != Outcome.APART;
  }

  private Type follow(Type type) {
    Type current = Types.expand(type);
    for (Type next = bound.get(current); next != null; next = bound.get(current)) {
      current = Types.expand(next);
    }
    return current;
  }

  private boolean unifyAll(List<Type> left, List<Type> right) {
    for (int index = 0; index < Math.min(left.size(), right.size()); index++) {
      if (!unifyOne(left.get(index), right.get(index))) {
        return false;
      }
    }
    return true;
  }

  private boolean unifyOne(Type first, Type second) {
    Type left = follow(first);
    Type right = follow(second);
    if (left == right) {
      return true;
    }
    if (canBind(left)) {
      return bind(left, right);
    }
    if (canBind(right)) {
      return bind(right, left);
    }
    if (isOpaque(left) || isOpaque(right)) {
      doubtful |= !Types.equal(apply(left), apply(right));
      return true;
    }
    if (left instanceof Type.Constructor one && right instanceof Type.Constructor other) {
      return one.is(other.head())
          && one.arguments().size() == other.arguments().size()
          && unifyAll(one.arguments(), other.arguments());
    }
    Type.Application one = Types.splitApplication(left);
    Type.Application other = Types.splitApplication(right);
    if (one != null && other != null) {
      return unifyOne(one.function(), other.function())
          && unifyOne(one.argument(), other.argument());
    }
    return Types.equal(left, right);
  }

  private static boolean isOpaque(Type type) {
    return Types.isFamilyApplication(type) || type instanceof Type.Unknown;
  }

  private boolean canBind(Type type) {
    return (type instanceof TypeVariable || type instanceof MetaVariable) && bindable.test(type);
  }

  private boolean bind(Type variable, Type type) {
    if (TypeWalk.any(apply(type), part -> part == variable)) {
      doubtful = true;
      return true;
    }
    bound.put(variable, type);
    return unifyOne(Kinds.closedKindOf(variable), Kinds.closedKindOf(type));
  }
}
