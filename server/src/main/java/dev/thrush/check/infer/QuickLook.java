package dev.thrush.check.infer;

import dev.thrush.check.constraint.Goal;
import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.check.solve.Session;
import dev.thrush.check.solve.Subsumption;
import dev.thrush.source.Anchor;
import dev.thrush.source.Span;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.tree.Expression;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Type;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Under ImpredicativeTypes, finds the quantified types that a call's variables must stand for, from
 * those of its arguments whose own types are plain to see.
 */
final class QuickLook {
  private final Inference inference;
  private final Session session;
  private final Set<MetaVariable> instantiated = new HashSet<>();

  QuickLook(Inference inference) {
    this.inference = inference;
    this.session = inference.session;
  }

  /** A look that goes on with the variables that an argument's call left open. */
  static QuickLook resume(Inference inference, Calls.Prepared looked) {
    var look = new QuickLook(inference);
    for (MetaVariable meta : TypeWalk.metas(List.of(looked.result()))) {
      if (looked.open().contains(meta)) {
        look.instantiated.add(meta);
      }
    }
    return look;
  }

  /**
   * Moves an argument's variables and constraints under the quantifier that it turns out to have.
   */
  static void deepen(Calls.Prepared looked, Implication outer, Implication inner) {
    for (MetaVariable meta : looked.open()) {
      if (meta.solution() == null && meta.level() == outer.level()) {
        meta.solve(new MetaVariable(meta.hint(), meta.flavour(), meta.kind(), inner.level()));
      }
    }
    Span span = looked.call().whole().span();
    for (Goal goal : outer.goals()) {
      if (span.contains(goal.cause().origin().span())) {
        inner.goals().add(goal);
      }
    }
    outer.goals().removeIf(goal -> span.contains(goal.cause().origin().span()));
  }

  Set<MetaVariable> open() {
    return instantiated;
  }

  Type instantiate(Type type, Origin use) {
    if (Types.quantifierOf(type) == null) {
      return type;
    }
    Set<MetaVariable> before = TypeWalk.metas(List.of(type));
    Type instance = Subsumption.instantiate(session, type, use);
    for (MetaVariable meta : TypeWalk.metas(List.of(instance))) {
      if (!before.contains(meta)) {
        instantiated.add(meta);
      }
    }
    return instance;
  }

  /** Makes one of the call's own variables a function type over two new ones. */
  Type.@Nullable Arrow split(Type type) {
    if (!(Types.expand(type) instanceof MetaVariable meta) || !instantiated.contains(meta)) {
      return null;
    }
    MetaVariable parameter = session.newOpen();
    MetaVariable result = session.newOpen();
    instantiated.add(parameter);
    instantiated.add(result);
    var arrow = new Type.Arrow(parameter, result);
    meta.solve(arrow);
    return arrow;
  }

  Calls.@Nullable Prepared at(Expression argument, Type parameter) {
    Spine spine = Spine.of(argument, inference);
    if (!spine.hasSimpleHead()
        || Subsumption.needsSkolemising(session, parameter)
        || isOverloadedNil(spine)) {
      return null;
    }
    var inner = new QuickLook(inference);
    Calls.Prepared looked = inference.calls.prepare(argument, spine, inner);
    Type expanded = Types.expand(parameter);
    boolean guarded = Types.headOf(expanded) != null || expanded instanceof Type.Application;
    if (guarded || !TypeWalk.mentions(looked.result(), inner.instantiated)) {
      instantiated.addAll(inner.instantiated);
      learn(looked.result(), parameter);
    }
    return looked;
  }

  /** Fills the call's own variables so as to make two types equal, and never fails. */
  void learn(Type first, Type second) {
    Type left = Types.expand(first);
    Type right = Types.expand(second);
    if (left == right) {
      return;
    }
    if (left instanceof MetaVariable meta && instantiated.contains(meta)) {
      fill(meta, second);
    } else if (right instanceof MetaVariable meta && instantiated.contains(meta)) {
      fill(meta, first);
    } else if (Types.splitApplication(left) instanceof Type.Application one
        && Types.splitApplication(right) instanceof Type.Application other
        && (Types.headOf(left) == null
            || Types.headOf(right) == null
            || Objects.equals(Types.headOf(left), Types.headOf(right)))) {
      learn(one.function(), other.function());
      learn(one.argument(), other.argument());
    }
  }

  private boolean isOverloadedNil(Spine spine) {
    return session.has(Extension.OVERLOADED_LISTS)
        && spine.head() instanceof Expression.Constructor nil
        && nil.name().text().equals("[]");
  }

  private void fill(MetaVariable meta, Type type) {
    if (Types.expand(type) instanceof Type.Unknown || TypeWalk.any(type, part -> part == meta)) {
      return;
    }
    Type kind = Kinds.kindOf(type);
    if (kind == Builtins.OPEN || meta.kind() == Builtins.OPEN || Types.equal(kind, meta.kind())) {
      meta.solve(type);
    } else if (TypeMatch.unify(List.of(kind), List.of(meta.kind()))
        == TypeMatch.Outcome.UNIFIABLE) {
      meta.solve(type);
      Rigidity around = session.scope().rigidity();
      Span span = around == null ? new Span(Anchor.FILE, 0, 0) : around.span();
      session.unify(kind, meta.kind(), Origin.of(span, "the kind of an argument"));
    }
  }
}
