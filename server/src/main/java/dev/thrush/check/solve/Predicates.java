package dev.thrush.check.solve;

import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeKey;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Views of constraints. */
public final class Predicates {
  /** Superclasses that take other arguments at each step can multiply; this many are enough. */
  private static final int MOST_ANCESTORS = 500;

  private Predicates() {}

  /** Whether an expanded constraint has a class at its head. */
  public static boolean isClass(Type expanded) {
    return expanded instanceof Type.Constructor constructor
        && constructor.head().flavour() == TypeConstructor.Flavour.CLASS;
  }

  /** The two sides of an expanded {@code ~} or {@code ~~}. */
  public static @Nullable List<Type> sidesOf(Type expanded) {
    if (expanded instanceof Type.Constructor constructor) {
      int size = constructor.arguments().size();
      if ((size == 3 && constructor.is(Builtins.EQUALITY))
          || (size == 4 && constructor.is(Builtins.HETEROGENEOUS_EQUALITY))) {
        return constructor.arguments().subList(size - 2, size);
      }
    }
    return null;
  }

  public static boolean isImplicitParameter(Type predicate) {
    return Types.argumentsOf(predicate, Builtins.IMPLICIT_PARAMETER) != null;
  }

  /** Whether a name is the one that {@code base} gives this spelling. */
  public static boolean isStandard(Name name, String text) {
    return name.text().equals(text) && name.module().unit().equals("base");
  }

  /** The direct superclasses of a class constraint; an unknown class may have any. */
  public static List<Type> superclasses(Environment environment, Type.Constructor constraint) {
    if (sidesOf(constraint) != null
        || constraint.is(Builtins.COERCIBLE)
        || constraint.is(Builtins.IMPLICIT_PARAMETER)) {
      return List.of();
    }
    if (!(environment.entity(constraint.head().name()) instanceof Entity.TypeClass typeClass)) {
      return List.of(Type.UNKNOWN);
    }
    return typeClass.superclasses().isEmpty()
        ? List.of()
        : Substitution.of(typeClass.parameters(), constraint.arguments())
            .apply(typeClass.superclasses());
  }

  /** The superclasses of a constraint, theirs, and so on; all are expanded. */
  public static List<Type> ancestors(Environment environment, Type predicate) {
    List<Type> found = new ArrayList<>();
    addAncestors(environment, Types.expand(predicate), new ArrayList<>(), found);
    return found;
  }

  /** The constraints less those that repeat, or follow as a superclass of, another. */
  public static List<Type> minimal(Environment environment, List<Type> predicates) {
    if (predicates.size() < 2) {
      return predicates;
    }
    Set<TypeKey> implied = new HashSet<>();
    for (Type predicate : predicates) {
      for (Type ancestor : ancestors(environment, predicate)) {
        if (!Types.equal(ancestor, predicate)) {
          implied.add(new TypeKey(ancestor));
        }
      }
    }
    List<Type> kept = new ArrayList<>();
    for (Type predicate : predicates) {
      if (implied.add(new TypeKey(predicate))) {
        kept.add(predicate);
      }
    }
    return kept;
  }

  private static void addAncestors(
      Environment environment, Type expanded, List<Name> path, List<Type> found) {
    if (!isClass(expanded) || found.size() > MOST_ANCESTORS) {
      return;
    }
    var constraint = (Type.Constructor) expanded;
    Name name = constraint.head().name();
    if (Tuples.sortOf(name) == null && path.contains(name)) {
      return;
    }
    path.add(name);
    for (Type superclass : superclasses(environment, constraint)) {
      if (!contains(found, superclass)) {
        found.add(Types.expand(superclass));
        addAncestors(environment, found.getLast(), path, found);
      }
    }
    path.removeLast();
  }

  private static boolean contains(List<Type> predicates, Type wanted) {
    for (Type predicate : predicates) {
      if (Types.equal(predicate, wanted)) {
        return true;
      }
    }
    return false;
  }
}
