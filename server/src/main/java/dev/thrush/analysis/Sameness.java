package dev.thrush.analysis;

import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.Types;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether two results of checking cannot be told apart, which is what stops a change from
 * spreading. It is stricter than equality of types: synonyms, the names of variables and the kinds
 * of heads all count, since they show in messages and hovers.
 */
final class Sameness {
  /** The variables and heads of the first result, with their counterparts in the second. */
  private final IdentityHashMap<Object, Object> partners = new IdentityHashMap<>();

  private final IdentityHashMap<TypeVariable, TypeVariable> taken = new IdentityHashMap<>();

  private Sameness() {}

  /** Compares definitions, entities, instances, types, lists of those, or plain values. */
  static boolean of(@Nullable Object first, @Nullable Object second) {
    return first == second || new Sameness().same(first, second);
  }

  private boolean same(@Nullable Object first, @Nullable Object second) {
    if (first == second || first == null || second == null) {
      return first == second;
    }
    if (first instanceof List<?> list) {
      return second instanceof List<?> other && sameLists(list, other);
    }
    if (first.getClass() != second.getClass()) {
      return false;
    }
    if (first instanceof TypeVariable variable) {
      return sameVariables(variable, (TypeVariable) second);
    }
    if (first instanceof TypeConstructor head) {
      Object known = partners.put(head, second);
      if (known == second) {
        return true;
      }
    }
    List<@Nullable Object> parts = Parts.of(first);
    return parts == null ? first.equals(second) : same(parts, Parts.of(second));
  }

  private boolean sameLists(List<?> first, List<?> second) {
    if (first.size() != second.size()) {
      return false;
    }
    for (int index = 0; index < first.size(); index++) {
      if (!same(resolved(first.get(index)), resolved(second.get(index)))) {
        return false;
      }
    }
    return true;
  }

  private boolean sameVariables(TypeVariable first, TypeVariable second) {
    Object partner = partners.putIfAbsent(first, second);
    if (partner != null) {
      return partner == second;
    }
    return taken.put(second, first) == null
        && first.text().equals(second.text())
        && same(Types.resolve(first.kind()), Types.resolve(second.kind()));
  }

  private static @Nullable Object resolved(@Nullable Object value) {
    return value instanceof Type type ? Types.resolve(type) : value;
  }
}
