package dev.thrush.ide;

import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Name;
import dev.thrush.types.Rigidity;
import dev.thrush.types.Type;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.Types;
import java.util.List;

/** Judges quickly, without the solver, whether a value could stand where a type is expected. */
public final class TypeFit {
  private final Environment environment;
  private final Type expected;

  /** How well a value fits, best first. */
  public enum Degree {
    EXACT,
    /** It fits once it is given more arguments. */
    WITH_ARGUMENTS,
    /** It fits, but it would fit anywhere, or anything would fit here. */
    VAGUE,
    NONE
  }

  public TypeFit(Environment environment, Type expected) {
    this.environment = environment;
    this.expected = FunctionShape.of(expected).after(0);
  }

  public Degree of(Type type) {
    if (isOpen(Types.expand(expected))) {
      return Degree.VAGUE;
    }
    FunctionShape shape = FunctionShape.of(type);
    for (int arguments = 0; arguments <= shape.parameters().size(); arguments++) {
      if (!fits(shape, arguments)) {
        continue;
      }
      Type rest = Types.expand(shape.after(arguments));
      boolean anything =
          isOpen(rest)
              || (rest instanceof TypeVariable variable && shape.variables().contains(variable));
      if (anything && (arguments > 0 || shape.context().isEmpty())) {
        return Degree.VAGUE;
      }
      return arguments == 0 ? Degree.EXACT : Degree.WITH_ARGUMENTS;
    }
    return Degree.NONE;
  }

  /** Whether a value of this type may stand here as it is. */
  public boolean accepts(Type type) {
    return fits(FunctionShape.of(type), 0);
  }

  private boolean fits(FunctionShape shape, int arguments) {
    var match =
        new TypeMatch(type ->
            isOpen(type)
                || (type instanceof TypeVariable variable && shape.variables().contains(variable)));
    if (match.add(List.of(shape.after(arguments)), List.of(expected)) == TypeMatch.Outcome.APART) {
      return false;
    }
    return shape.context().stream().allMatch(constraint -> mayHold(match.apply(constraint)));
  }

  private boolean mayHold(Type constraint) {
    if (!(Types.expand(constraint) instanceof Type.Constructor applied)
        || !(environment.entity(applied.head().name()) instanceof Entity.TypeClass typeClass)
        || typeClass.parameters().size() != 1) {
      return true;
    }
    Name key = Types.keyOf(applied.arguments());
    return key == null || !environment.instances(typeClass.name(), key).isEmpty();
  }

  /** Whether inference was free to choose the type, so that another value could change it. */
  private static boolean isOpen(Type type) {
    if (type instanceof TypeVariable variable) {
      Rigidity rigidity = variable.rigidity();
      return rigidity != null && rigidity.sort() == Rigidity.Sort.INFERRED;
    }
    return type instanceof MetaVariable || type instanceof Type.Unknown;
  }
}
