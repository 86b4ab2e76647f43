package dev.thrush.types;

import java.util.List;

/** A quick test that spares nearly all instances a match or a unification. */
public final class Apartness {
  private Apartness() {}

  /**
   * Whether the lists differ somewhere in a constructor or literal, so that none can unify them.
   */
  public static boolean isPlain(List<Type> one, List<Type> other) {
    for (int index = Math.min(one.size(), other.size()) - 1; index >= 0; index--) {
      if (isPlain(one.get(index), other.get(index))) {
        return true;
      }
    }
    return false;
  }

  public static boolean isPlain(Type first, Type second) {
    Type one = Types.resolve(first);
    Type other = Types.resolve(second);
    if (one instanceof Type.Constructor left && other instanceof Type.Constructor right) {
      return isRigid(left.head())
          && isRigid(right.head())
          && (!left.is(right.head()) || isPlain(left.arguments(), right.arguments()));
    }
    return one instanceof Type.Literal && other instanceof Type.Literal && !one.equals(other);
  }

  private static boolean isRigid(TypeConstructor head) {
    return !head.isSynonym() && !head.isTypeFamily();
  }
}
