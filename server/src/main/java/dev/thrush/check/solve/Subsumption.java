package dev.thrush.check.solve;

import dev.thrush.check.constraint.Implication;
import dev.thrush.check.constraint.Origin;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Binder;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.Types;
import java.util.List;

/** Instantiation, skolemisation, and the check that one type is as general as another. */
public final class Subsumption {
  private Subsumption() {}

  /** The type with its outer variables made metavariables and its constraints required. */
  public static Type instantiate(Session session, Type type, Origin origin) {
    Type current = type;
    while (Types.quantifierOf(current) instanceof Type.Forall forall) {
      var instance = new Substitution();
      List<Binder> binders = forall.binders();
      for (int index = 0; index < binders.size(); index++) {
        if (binders.get(index).isRequired()) {
          List<Binder> rest = binders.subList(index, binders.size());
          return instance.apply(new Type.Forall(rest, forall.context(), forall.body()));
        }
        TypeVariable bound = binders.get(index).variable();
        instance.put(bound, session.newMeta(bound.text(), instance.apply(bound.kind())));
      }
      List<Type> context = forall.context();
      for (int index = 0; index < context.size(); index++) {
        session.require(instance.apply(context.get(index)), origin);
      }
      current = instance.apply(forall.body());
    }
    return current;
  }

  /**
   * The type with its outer variables made skolems of the current scope and its constraints
   * assumed. Under DeepSubsumption that includes those to the right of arrows.
   */
  public static Type skolemise(Session session, Type type) {
    Type current = type;
    while (Types.quantifierOf(current) instanceof Type.Forall forall) {
      var skolems = new Substitution();
      List<Binder> binders = forall.binders();
      for (int index = 0; index < binders.size(); index++) {
        if (binders.get(index).isRequired()) {
          List<Binder> rest = binders.subList(index, binders.size());
          return skolems.apply(new Type.Forall(rest, forall.context(), forall.body()));
        }
        TypeVariable bound = binders.get(index).variable();
        skolems.put(bound, session.newSkolem(bound.text(), skolems.apply(bound.kind())));
      }
      forall.context().forEach(predicate -> session.assume(skolems.apply(predicate)));
      current = skolems.apply(forall.body());
    }
    if (needsSkolemising(session, current) && Types.expand(current) instanceof Type.Arrow arrow) {
      return new Type.Arrow(arrow.parameter(), skolemise(session, arrow.result()));
    }
    return current;
  }

  /** Whether {@link #skolemise} would change the type. */
  public static boolean needsSkolemising(Session session, Type type) {
    if (Types.quantifierOf(type) != null) {
      return true;
    }
    if (!session.has(Extension.DEEP_SUBSUMPTION)) {
      return false;
    }
    Type rest = Types.expand(type);
    while (rest instanceof Type.Arrow arrow) {
      rest = Types.expand(arrow.result());
    }
    return Types.quantifierOf(rest) != null;
  }

  /** Requires that a value of the actual type can be used where the expected one is asked for. */
  public static void check(Session session, Type actual, Type expected, Origin origin) {
    check(
        session, actual, expected, origin, new Rigidity(Rigidity.Sort.EXPECTED, "", origin.span()));
  }

  /** As the other {@code check}, naming what makes the expected type's variables rigid. */
  public static void check(
      Session session, Type actual, Type expected, Origin origin, Rigidity rigidity) {
    if (!needsSkolemising(session, expected)) {
      checkInstantiated(session, instantiate(session, actual, origin), expected, origin);
      return;
    }
    Implication scope = session.enter(rigidity);
    Type body = skolemise(session, expected);
    checkInstantiated(session, instantiate(session, actual, origin), body, origin);
    session.leave(scope);
  }

  /** As {@link #check}, for types that have no outer quantifier. */
  public static void checkInstantiated(Session session, Type actual, Type expected, Origin origin) {
    if (session.has(Extension.DEEP_SUBSUMPTION)
        && (isHigherRank(actual) || isHigherRank(expected))) {
      checkDeeply(session, actual, expected, origin);
    } else {
      session.unify(actual, expected, origin);
    }
  }

  private static boolean isHigherRank(Type type) {
    Type expanded = Types.expand(type);
    return expanded instanceof Type.Forall
        || (expanded instanceof Type.Arrow arrow
            && (isHigherRank(arrow.parameter()) || isHigherRank(arrow.result())));
  }

  private static void checkDeeply(Session session, Type actual, Type expected, Origin origin) {
    Type left = Types.expand(actual);
    Type right = Types.expand(expected);
    if (!(left instanceof Type.Arrow) && !(right instanceof Type.Arrow)) {
      session.unify(actual, expected, origin);
      return;
    }
    Type.Arrow one = asArrow(session, left, origin);
    Type.Arrow other = asArrow(session, right, origin);
    check(session, other.parameter(), one.parameter(), origin);
    check(session, one.result(), other.result(), origin);
  }

  private static Type.Arrow asArrow(Session session, Type expanded, Origin origin) {
    if (expanded instanceof Type.Arrow arrow) {
      return arrow;
    }
    var arrow = new Type.Arrow(session.newOpen(), session.newOpen());
    session.unify(expanded, arrow, origin);
    return arrow;
  }
}
