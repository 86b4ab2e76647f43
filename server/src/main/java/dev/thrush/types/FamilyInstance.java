package dev.thrush.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An instance of a type or data family. */
public sealed interface FamilyInstance {
  Name family();

  List<TypeVariable> variables();

  /** The patterns, invisible ones included. */
  List<Type> arguments();

  ModuleId module();

  /** What {@link Environment#familyInstances} files it under: data instances have no key. */
  @Nullable Name key();

  /** An equation of a type family, with as many patterns as the family's arity. */
  record Equation(
      Name family, List<TypeVariable> variables, List<Type> arguments, Type right, ModuleId module)
      implements FamilyInstance {
    @Override
    public @Nullable Name key() {
      return Types.keyOf(arguments);
    }
  }

  /** A data or newtype instance, with as many patterns as the family's kind takes. */
  record Data(
      Name family,
      List<TypeVariable> variables,
      List<Type> arguments,
      List<Name> constructors,
      boolean newtype,
      ModuleId module)
      implements FamilyInstance {
    @Override
    public @Nullable Name key() {
      return null;
    }
  }
}
