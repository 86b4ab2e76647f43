package dev.thrush.types;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A mapping from variables to types. Applying it also replaces solved metavariables, so the empty
 * one is GHC's zonking. Parts that do not change are shared, not copied.
 */
public final class Substitution {
  /** Up to this size a linear search beats hashing, and nearly every substitution is this small. */
  private static final int SMALL = 16;

  private static final TypeVariable[] NO_VARIABLES = {};

  private TypeVariable[] variables = NO_VARIABLES;
  private Type[] types = NO_VARIABLES;
  private int size;
  private @Nullable IdentityHashMap<TypeVariable, Type> overflow;

  public static Substitution of(TypeVariable variable, Type type) {
    var substitution = new Substitution();
    substitution.put(variable, type);
    return substitution;
  }

  /** Pairs the two lists, as far as both go. */
  public static Substitution of(List<TypeVariable> variables, List<? extends Type> types) {
    var substitution = new Substitution();
    for (int index = 0; index < Math.min(variables.size(), types.size()); index++) {
      substitution.put(variables.get(index), types.get(index));
    }
    return substitution;
  }

  /** The type with every solved metavariable replaced. */
  public static Type zonk(Type type) {
    return new Substitution().apply(type);
  }

  public void put(TypeVariable variable, Type type) {
    for (int index = 0; index < size; index++) {
      if (variables[index] == variable) {
        types[index] = type;
        return;
      }
    }
    if (size == SMALL) {
      if (overflow == null) {
        overflow = new IdentityHashMap<>();
      }
      overflow.put(variable, type);
      return;
    }
    if (size == variables.length) {
      int room = size == 0 ? 4 : SMALL;
      TypeVariable[] moreVariables = new TypeVariable[room];
      Type[] moreTypes = new Type[room];
      System.arraycopy(variables, 0, moreVariables, 0, size);
      System.arraycopy(types, 0, moreTypes, 0, size);
      variables = moreVariables;
      types = moreTypes;
    }
    variables[size] = variable;
    types[size++] = type;
  }

  public @Nullable Type get(TypeVariable variable) {
    for (int index = 0; index < size; index++) {
      if (variables[index] == variable) {
        return types[index];
      }
    }
    return overflow == null ? null : overflow.get(variable);
  }

  public Type apply(Type type) {
    if (type == Builtins.TYPE) {
      return type;
    }
    if (type instanceof Type.Constructor constructor) {
      List<Type> arguments = apply(constructor.arguments());
      if (arguments == constructor.arguments()) {
        return type;
      }
      return constructor.is(Builtins.TYPE_OF)
              && Types.equal(arguments.getFirst(), Builtins.LIFTED_REP)
          ? Builtins.TYPE
          : new Type.Constructor(constructor.head(), arguments);
    }
    if (type instanceof TypeVariable variable) {
      Type mapped = get(variable);
      return mapped == null ? type : mapped;
    }
    if (type instanceof Type.Arrow arrow) {
      Type parameter = apply(arrow.parameter());
      Type result = apply(arrow.result());
      return parameter == arrow.parameter() && result == arrow.result()
          ? type
          : new Type.Arrow(parameter, result);
    }
    if (type instanceof MetaVariable meta) {
      return meta.solution() == null ? type : apply(meta.endOfChain());
    }
    if (type instanceof Type.Application application) {
      Type function = apply(application.function());
      Type argument = apply(application.argument());
      return function == application.function() && argument == application.argument()
          ? type
          : Types.apply(function, argument);
    }
    return type instanceof Type.Forall forall ? applyUnder(forall) : type;
  }

  public List<Type> apply(List<Type> list) {
    for (int index = 0, count = list.size(); index < count; index++) {
      Type original = list.get(index);
      Type changed = apply(original);
      if (changed != original) {
        if (count == 1) {
          return List.of(changed);
        }
        Type[] copy = list.toArray(new Type[count]);
        copy[index] = changed;
        for (int later = index + 1; later < count; later++) {
          copy[later] = apply(copy[later]);
        }
        return List.of(copy);
      }
    }
    return list;
  }

  /** Binders are always renamed, which avoids capture without looking at the range. */
  private Type applyUnder(Type.Forall forall) {
    int count = forall.binders().size();
    Binder[] binders = new Binder[count];
    Type[] shadowed = new Type[count];
    for (int index = 0; index < count; index++) {
      Binder binder = forall.binders().get(index);
      TypeVariable old = binder.variable();
      var renamed = new TypeVariable(old.text(), apply(old.kind()));
      binders[index] = new Binder(renamed, binder.visibility());
      shadowed[index] = Objects.requireNonNullElse(get(old), old);
      put(old, renamed);
    }
    Type result = new Type.Forall(List.of(binders), apply(forall.context()), apply(forall.body()));
    for (int index = count - 1; index >= 0; index--) {
      put(forall.binders().get(index).variable(), shadowed[index]);
    }
    return result;
  }
}
