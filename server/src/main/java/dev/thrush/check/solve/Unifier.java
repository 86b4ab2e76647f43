package dev.thrush.check.solve;

import static java.util.Objects.requireNonNull;

import dev.thrush.check.constraint.Cause;
import dev.thrush.check.constraint.Goal;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes types equal by filling metavariables, and leaves a goal for each part that it cannot. While
 * constraints are being generated it does only what is right whatever the givens are; in the solver
 * it also uses the givens and reduces families.
 */
final class Unifier {
  private final Session session;
  private final @Nullable Givens givens;
  private final @Nullable List<Goal> stuck;
  private final Progress progress;

  private Unifier(
      Session session, @Nullable Givens givens, @Nullable List<Goal> stuck, Progress progress) {
    this.session = session;
    this.givens = givens;
    this.stuck = stuck;
    this.progress = progress;
  }

  static Unifier eager(Session session) {
    return new Unifier(session, null, null, new Progress());
  }

  static Unifier solving(Session session, Givens givens, List<Goal> stuck, Progress progress) {
    return new Unifier(session, givens, stuck, progress);
  }

  void unify(Type actual, Type expected, Cause cause) {
    Type left = Types.resolve(actual);
    Type right = Types.resolve(expected);
    if (left == right) {
      return;
    }
    session.budget().spend();
    left = variableOrSame(left);
    right = variableOrSame(right);
    if (left instanceof Type.Unknown || right instanceof Type.Unknown) {
      session.doubt(left instanceof Type.Unknown ? right : left);
    } else if (left instanceof MetaVariable || right instanceof MetaVariable) {
      unifyMeta(left, right, cause);
    } else if (left != right) {
      unifyRigid(left, right, cause);
    }
  }

  void noteFilled(MetaVariable meta) {
    progress.filled(meta);
  }

  /** Keeps a synonym for messages, unless all it stands for is a variable. */
  private Type variableOrSame(Type type) {
    if (type instanceof Type.Constructor constructor
        && !constructor.head().isSynonym()
        && !constructor.head().isTypeFamily()) {
      return type;
    }
    Type expanded = Types.expand(type);
    Type head = givens == null ? expanded : givens.rewriter().head(expanded);
    return head != expanded || head instanceof MetaVariable || head instanceof Type.Unknown
        ? head
        : type;
  }

  private void unifyRigid(Type actual, Type expected, Cause cause) {
    Type left = Types.expand(actual);
    Type right = Types.expand(expected);
    if (left == right) {
      return;
    }
    if (left instanceof Type.Arrow one && right instanceof Type.Arrow other) {
      unify(one.parameter(), other.parameter(), cause);
      unify(one.result(), other.result(), cause);
    } else if (Types.isFamilyApplication(left) || Types.isFamilyApplication(right)) {
      unifyFamily(left, right, cause);
    } else if (left instanceof Type.Constructor one && right instanceof Type.Constructor other) {
      if (one.is(other.head()) && one.arguments().size() == other.arguments().size()) {
        for (int index = 0; index < one.arguments().size(); index++) {
          unify(one.arguments().get(index), other.arguments().get(index), cause);
        }
      } else {
        defer(actual, expected, cause);
      }
    } else if (left instanceof Type.Forall one && right instanceof Type.Forall other) {
      unifyQuantified(one, other, cause);
    } else if (givens == null && (left instanceof Type.Arrow || right instanceof Type.Arrow)) {
      // A function where `m a` is wanted is more often a missing argument than the reader monad.
      defer(actual, expected, cause);
    } else if (!unifyApplications(left, right, cause) && !Types.equal(left, right)) {
      defer(actual, expected, cause);
    }
  }

  private void unifyFamily(Type left, Type right, Cause cause) {
    if (Types.equal(left, right)) {
      return;
    }
    if (TypeWalk.mentionsUnknown(left) || TypeWalk.mentionsUnknown(right)) {
      session.doubt(left);
      session.doubt(right);
    } else if (!(isOverApplied(left) && isOverApplied(right))
        || !unifyApplications(left, right, cause)) {
      defer(left, right, cause);
    }
  }

  /** Whether a type is anything but a family with exactly its arity of arguments. */
  private static boolean isOverApplied(Type type) {
    return Types.splitApplication(type) != null;
  }

  private boolean unifyApplications(Type left, Type right, Cause cause) {
    Type.Application one = Types.splitApplication(left);
    Type.Application other = one == null ? null : Types.splitApplication(right);
    if (one == null || other == null) {
      return false;
    }
    unify(one.function(), other.function(), cause);
    unify(one.argument(), other.argument(), cause);
    return true;
  }

  private void unifyQuantified(Type.Forall one, Type.Forall other, Cause cause) {
    if (one.binders().isEmpty() && other.binders().isEmpty()) {
      unify(one.context().getFirst(), other.context().getFirst(), cause);
      unify(Types.afterFirst(one), Types.afterFirst(other), cause);
      return;
    }
    if (one.binders().isEmpty()
        || other.binders().isEmpty()
        || one.binders().getFirst().isRequired() != other.binders().getFirst().isRequired()) {
      defer(one, other, cause);
      return;
    }
    TypeVariable bound = one.binders().getFirst().variable();
    unify(bound.kind(), other.binders().getFirst().variable().kind(), cause.atKinds());
    var skolem = new TypeVariable(bound.text(), bound.kind(), Integer.MAX_VALUE, null);
    unify(Types.instantiateFirst(one, skolem), Types.instantiateFirst(other, skolem), cause);
  }

  private void unifyMeta(Type left, Type right, Cause cause) {
    if (left == right) {
      return;
    }
    boolean leftFirst =
        left instanceof MetaVariable one
            && !(right instanceof MetaVariable other && isBetterFilled(other, one));
    Type first = leftFirst ? left : right;
    Type second = leftFirst ? right : left;
    if (!fill((MetaVariable) first, second, cause)
        && !(second instanceof MetaVariable other && givens != null && fill(other, first, cause))) {
      defer(left, right, cause);
    }
  }

  /** The deeper variable goes first, then the less constrained, then the one of open kind. */
  private static boolean isBetterFilled(MetaVariable candidate, MetaVariable rival) {
    if (candidate.level() != rival.level()) {
      return candidate.level() > rival.level();
    }
    if (candidate.flavour() != rival.flavour()) {
      return candidate.flavour() == MetaVariable.Flavour.MONOTYPE;
    }
    return candidate.kind() == Builtins.OPEN && rival.kind() != Builtins.OPEN;
  }

  private boolean fill(MetaVariable meta, Type type, Cause cause) {
    if (meta.level() < (givens == null ? session.level() : givens.equalityLevel())) {
      return false;
    }
    if (meta.flavour() == MetaVariable.Flavour.VARIABLE) {
      Type expanded = Types.expand(type);
      if (expanded instanceof MetaVariable other && other.level() >= meta.level()) {
        other.restrictToVariables();
      } else if (!(expanded instanceof TypeVariable)
          && !(expanded instanceof MetaVariable other && other.flavour() == meta.flavour())) {
        return false;
      }
    }
    Type solution = acceptable(meta, type, cause);
    if (solution == null) {
      return false;
    }
    Type kind = Kinds.kindOf(solution);
    meta.solve(solution);
    progress.filled(meta);
    if (kind != meta.kind()) {
      unifyKinds(meta, solution, kind, cause.atKinds());
    }
    return true;
  }

  /** The type, or an equal one, that the metavariable may stand for. */
  private @Nullable Type acceptable(MetaVariable meta, Type type, Cause cause) {
    var check = new FillCheck(meta, session.budget());
    Type candidate = type;
    if (!check.passes(candidate) || check.sawFamily()) {
      if (givens == null && check.sawFamily()) {
        return null;
      }
      candidate = givens == null ? Types.expandAll(type) : givens.rewriter().normalise(type);
      check = new FillCheck(meta, session.budget());
      if (!check.passes(candidate)) {
        candidate =
            givens == null ? null : withoutFamilies(meta, Types.expandAll(candidate), cause);
        check = new FillCheck(meta, session.budget());
        if (candidate == null || !check.passes(candidate)) {
          return null;
        }
      }
    }
    check.promoteDeeper(progress);
    return candidate;
  }

  /** Breaks a cycle such as {@code a ~ [F a]} by giving each family a variable of its own. */
  private @Nullable Type withoutFamilies(MetaVariable meta, Type type, Cause cause) {
    if (Types.isFamilyApplication(type) || cause.depth() > 3) {
      return type;
    }
    List<Goal> named = new ArrayList<>();
    Type flat =
        Types.replace(
            type,
            part -> {
              if (!Types.isFamilyApplication(part) || !TypeWalk.any(part, inner -> inner == meta)) {
                return null;
              }
              Type kind = Kinds.closedKindOf(part);
              var fresh = new MetaVariable("a", MetaVariable.Flavour.MONOTYPE, kind, meta.level());
              named.add(new Goal.Equal(part, fresh, cause.through(Builtins.equality(meta, type))));
              return fresh;
            });
    if (!new FillCheck(meta, session.budget()).passes(flat)) {
      return null;
    }
    requireNonNull(stuck).addAll(named);
    return flat;
  }

  private void unifyKinds(MetaVariable meta, Type solution, Type kind, Cause cause) {
    if (kind == Builtins.OPEN && Types.resolve(solution) instanceof MetaVariable open) {
      open.narrowKind(kindOfValues(meta.kind(), open.level(), cause));
      for (MetaVariable inner : TypeWalk.metas(List.of(open.kind()))) {
        inner.promote(open.level());
      }
    } else if (meta.kind() == Builtins.OPEN) {
      kindOfValues(kind, meta.level(), cause);
    } else {
      unify(kind, meta.kind(), cause);
    }
  }

  /** Requires a kind to have the form {@code TYPE r}. */
  private Type kindOfValues(Type kind, int level, Cause cause) {
    if (kind == Builtins.TYPE || Kinds.representationOf(kind) != null) {
      return kind;
    }
    Type sort = Builtins.RUNTIME_REP.type();
    var representation = new MetaVariable("r", MetaVariable.Flavour.MONOTYPE, sort, level);
    Type ofValues = Builtins.TYPE_OF.apply(representation);
    unify(kind, ofValues, cause);
    return ofValues;
  }

  private void defer(Type actual, Type expected, Cause cause) {
    (stuck == null ? session.scope().goals() : stuck).add(new Goal.Equal(actual, expected, cause));
  }
}
