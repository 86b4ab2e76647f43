package dev.thrush.check.solve;

import dev.thrush.types.Binder;
import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the environment knows of a data type, or of the data instance that a type belongs to. */
public final class DataTypes {
  private DataTypes() {}

  /** The constructors of a type; none if it is abstract or no instance matches. */
  public static List<Name> constructorsOf(Environment environment, Type.Constructor type) {
    if (type.head().flavour() == TypeConstructor.Flavour.DATA_FAMILY) {
      FamilyInstance.Data instance = instanceOf(environment, type);
      return instance == null ? List.of() : instance.constructors();
    }
    return environment.entity(type.head().name()) instanceof Entity.DataType data
        ? data.constructors()
        : List.of();
  }

  /** The constructor of a newtype or newtype instance. */
  public static Entity.@Nullable DataConstructor newtypeConstructor(
      Environment environment, Type.Constructor type) {
    List<Name> constructors = List.of();
    if (type.head().flavour() == TypeConstructor.Flavour.DATA_FAMILY) {
      FamilyInstance.Data instance = instanceOf(environment, type);
      constructors =
          instance != null && instance.newtype() ? instance.constructors() : constructors;
    } else if (type.head().flavour() == TypeConstructor.Flavour.DATA
        && environment.entity(type.head().name()) instanceof Entity.DataType data
        && data.newtype()) {
      constructors = data.constructors();
    }
    return constructors.size() == 1
            && environment.entity(constructors.getFirst()) instanceof Entity.DataConstructor found
            && found.fields().size() == 1
        ? found
        : null;
  }

  /**
   * What a newtype wraps at these arguments. It may lack its last ones if the wrapped type ends in
   * the same variables.
   */
  public static @Nullable Type unwrap(Entity.DataConstructor constructor, Type.Constructor type) {
    if (!(Types.expand(constructor.result()) instanceof Type.Constructor result)) {
      return null;
    }
    List<Type> patterns = result.arguments();
    Type field = constructor.fields().getFirst();
    while (patterns.size() > type.arguments().size()) {
      Type last = patterns.getLast();
      Type.Application split = Types.splitApplication(Types.expand(field));
      if (split == null
          || !Types.equal(split.argument(), last)
          || TypeWalk.any(split.function(), part -> part == last)) {
        return null;
      }
      field = split.function();
      patterns = patterns.subList(0, patterns.size() - 1);
    }
    List<TypeVariable> variables = constructor.binders().stream().map(Binder::variable).toList();
    Substitution match = TypeMatch.match(variables, patterns, type.arguments());
    return match == null ? null : match.apply(field);
  }

  /** The data instance that a data family's application belongs to. */
  public static FamilyInstance.@Nullable Data instanceOf(
      Environment environment, Type.Constructor type) {
    int count = type.arguments().size();
    for (FamilyInstance instance : environment.familyInstances(type.head().name(), null)) {
      if (instance instanceof FamilyInstance.Data data
          && count <= data.arguments().size()
          && TypeMatch.match(data.variables(), data.arguments().subList(0, count), type.arguments())
              != null) {
        return data;
      }
    }
    return null;
  }
}
