package dev.thrush.types;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Searches through types. None of them expands synonyms unless it says so. */
public final class TypeWalk {
  private TypeWalk() {}

  /** Whether a type or any resolved part of it passes the test. */
  public static boolean any(Type type, Predicate<Type> test) {
    Type resolved = Types.resolve(type);
    if (test.test(resolved)) {
      return true;
    }
    if (resolved instanceof Type.Constructor constructor) {
      return any(constructor.arguments(), test);
    }
    if (resolved instanceof Type.Arrow arrow) {
      return any(arrow.parameter(), test) || any(arrow.result(), test);
    }
    if (resolved instanceof Type.Application application) {
      return any(application.function(), test) || any(application.argument(), test);
    }
    if (resolved instanceof Type.Forall forall) {
      for (Binder binder : forall.binders()) {
        if (any(binder.variable().kind(), test)) {
          return true;
        }
      }
      return any(forall.context(), test) || any(forall.body(), test);
    }
    return false;
  }

  public static boolean any(List<Type> types, Predicate<Type> test) {
    for (int index = 0, size = types.size(); index < size; index++) {
      if (any(types.get(index), test)) {
        return true;
      }
    }
    return false;
  }

  /** Whether one of some variables or metavariables occurs in a type. */
  public static boolean mentions(Type type, Collection<? extends Type> variables) {
    return !variables.isEmpty()
        && any(
            type,
            part ->
                (part instanceof TypeVariable || part instanceof MetaVariable)
                    && variables.contains(part));
  }

  /** As {@link #any}, but looks at what synonyms stand for instead of at their arguments. */
  public static boolean anyExpanded(Type type, Predicate<Type> test) {
    Type expanded = Types.expand(type);
    if (test.test(expanded)) {
      return true;
    }
    if (expanded instanceof Type.Arrow arrow) {
      return anyExpanded(arrow.parameter(), test) || anyExpanded(arrow.result(), test);
    }
    List<Type> parts = parts(expanded);
    for (int index = 0, size = parts.size(); index < size; index++) {
      if (anyExpanded(parts.get(index), test)) {
        return true;
      }
    }
    return false;
  }

  /** The types directly inside a resolved type. */
  public static List<Type> parts(Type resolved) {
    if (resolved instanceof Type.Constructor constructor) {
      return constructor.arguments();
    }
    if (resolved instanceof Type.Arrow arrow) {
      return List.of(arrow.parameter(), arrow.result());
    }
    if (resolved instanceof Type.Application application) {
      return List.of(application.function(), application.argument());
    }
    if (resolved instanceof Type.Forall forall) {
      List<Type> parts = new ArrayList<>(forall.context());
      parts.add(forall.body());
      return parts;
    }
    return List.of();
  }

  public static boolean mentionsUnknown(Type type) {
    return anyExpanded(type, part -> part instanceof Type.Unknown);
  }

  /** Whether a part of some types is unknown as they are written, with synonyms left whole. */
  public static boolean anyUnknown(List<Type> types) {
    return any(types, Type.Unknown.class::isInstance);
  }

  public static boolean mentionsFamily(Type type) {
    return anyExpanded(type, Types::isFamilyApplication);
  }

  public static boolean mentionsMeta(Type type) {
    return any(type, part -> part instanceof MetaVariable);
  }

  /** The unsolved metavariables, left to right, each after those of its kind. */
  public static Set<MetaVariable> metas(List<Type> types) {
    Set<MetaVariable> found = new LinkedHashSet<>();
    for (Type type : types) {
      addMetas(type, found);
    }
    return found;
  }

  public static void addMetas(Type type, Set<MetaVariable> found) {
    any(
        type,
        part -> {
          if (part instanceof MetaVariable meta && !found.contains(meta)) {
            addMetas(meta.kind(), found);
            found.add(meta);
          } else if (part instanceof TypeVariable variable && variable.kind() != Builtins.TYPE) {
            addMetas(variable.kind(), found);
          }
          return false;
        });
  }

  /** The free type variables, left to right, each after those of its kind. */
  public static Set<TypeVariable> freeVariables(List<Type> types) {
    Set<TypeVariable> found = new LinkedHashSet<>();
    for (Type type : types) {
      addFreeVariables(type, found);
    }
    return found;
  }

  public static void addFreeVariables(Type type, Set<TypeVariable> found) {
    Type resolved = Types.resolve(type);
    if (resolved instanceof TypeVariable variable) {
      if (!found.contains(variable)) {
        addFreeVariables(variable.kind(), found);
        found.add(variable);
      }
    } else if (resolved instanceof Type.Forall forall) {
      Set<TypeVariable> inner = new LinkedHashSet<>();
      forall.binders().forEach(binder -> addFreeVariables(binder.variable().kind(), inner));
      parts(forall).forEach(part -> addFreeVariables(part, inner));
      forall.binders().forEach(binder -> inner.remove(binder.variable()));
      found.addAll(inner);
    } else if (resolved != Builtins.TYPE) {
      List<Type> parts = parts(resolved);
      for (int index = 0, size = parts.size(); index < size; index++) {
        addFreeVariables(parts.get(index), found);
      }
    }
  }
}
