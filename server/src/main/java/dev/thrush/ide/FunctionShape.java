package dev.thrush.ide;

import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A type taken apart at its quantifiers and arrows. */
public record FunctionShape(
    List<TypeVariable> variables, List<Type> context, List<Type> parameters, Type result) {
  /** Looks through synonyms, so that it finds every argument that a value can take. */
  public static FunctionShape of(Type type) {
    return split(type, Types::expand);
  }

  /** Leaves synonyms whole, as the author of the type wrote them. */
  public static FunctionShape asWritten(Type type) {
    return split(type, Types::resolve);
  }

  /** The type that is left after some arguments. */
  public Type after(int arguments) {
    return Types.arrows(parameters.subList(arguments, parameters.size()), result);
  }

  private static FunctionShape split(Type type, UnaryOperator<Type> view) {
    List<TypeVariable> variables = new ArrayList<>();
    List<Type> context = new ArrayList<>();
    List<Type> parameters = new ArrayList<>();
    Type rest = type;
    while (true) {
      Type seen = view.apply(rest);
      if (seen instanceof Type.Forall forall) {
        forall.binders().forEach(binder -> variables.add(binder.variable()));
        context.addAll(forall.context());
        rest = forall.body();
      } else if (seen instanceof Type.Arrow arrow) {
        parameters.add(arrow.parameter());
        rest = arrow.result();
      } else {
        return new FunctionShape(variables, context, parameters, rest);
      }
    }
  }
}
