package dev.thrush.check.explain;

import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Name;
import dev.thrush.types.Tuples;
import dev.thrush.types.Type;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Questions about the look of types, which tell one mistake from another. */
final class TypeShapes {
  private TypeShapes() {}

  /** The parameters of a function type, under its quantifiers. */
  static List<Type> parameters(Type type) {
    List<Type> parameters = new ArrayList<>();
    for (Type rest = Types.expand(type); ; ) {
      if (rest instanceof Type.Forall forall) {
        rest = Types.expand(forall.body());
      } else if (rest instanceof Type.Arrow arrow) {
        parameters.add(arrow.parameter());
        rest = Types.expand(arrow.result());
      } else {
        return parameters;
      }
    }
  }

  /** Whether filling metavariables could make the types equal. */
  static boolean fits(Type one, Type other) {
    return new TypeMatch(MetaVariable.class::isInstance).add(List.of(one), List.of(other))
        == TypeMatch.Outcome.UNIFIABLE;
  }

  /** As {@link #fits}, and neither fits merely because it is still unknown. */
  static boolean plainlyFits(Type one, Type other) {
    return !(Types.expand(one) instanceof MetaVariable)
        && !(Types.expand(other) instanceof MetaVariable)
        && fits(one, other);
  }

  /** The last argument of a type such as {@code Maybe a} or {@code m a}, but not of a function. */
  static @Nullable Type content(Type type) {
    Type expanded = Types.expand(type);
    if (expanded instanceof Type.Arrow || tupleSize(expanded) > 0) {
      return null;
    }
    return Types.splitApplication(expanded) instanceof Type.Application split
        ? split.argument()
        : null;
  }

  /** The name of the constructor at a type's head, or the empty string. */
  static String head(Type type) {
    Name name = Types.headOf(type);
    return name == null ? "" : name.text();
  }

  static boolean isString(Type type) {
    return Types.equal(type, Builtins.STRING);
  }

  static boolean isList(Type type) {
    return Builtins.LIST.name().equals(Types.headOf(type));
  }

  static boolean isFunction(Type type) {
    return Types.expand(type) instanceof Type.Arrow;
  }

  static boolean isWhole(Type type) {
    return Set.of(
            "Int", "Integer", "Word", "Natural", "Int8", "Int16", "Int32", "Int64", "Word8",
            "Word16", "Word32", "Word64")
        .contains(head(type));
  }

  static boolean isFractional(Type type) {
    return Set.of("Double", "Float", "Ratio").contains(head(type));
  }

  static boolean isNumber(Type type) {
    return isWhole(type) || isFractional(type);
  }

  /** Whether a type still lacks an argument, as {@code Maybe} or {@code (->) Int}. */
  static boolean isPartial(Type type) {
    return isFunction(Kinds.kindOf(type));
  }

  static int tupleSize(Type type) {
    Name name = Types.headOf(type);
    return name != null && Tuples.sortOf(name) == Tuples.Sort.BOXED ? Tuples.sizeOf(name) : 0;
  }
}
