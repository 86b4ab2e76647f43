package dev.thrush.ide;

import dev.thrush.syntax.tree.Expression;
import dev.thrush.syntax.tree.Identifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function with all the arguments that are written after it. */
public record Call(Expression function, List<Expression> arguments) {
  /** An expression that is no application is a call with no arguments. */
  public static Call of(Expression expression) {
    List<Expression> arguments = new ArrayList<>();
    Expression function = expression;
    while (true) {
      if (function instanceof Expression.Application application) {
        arguments.add(application.argument());
        function = application.function();
      } else if (function instanceof Expression.TypeApplication application) {
        function = application.function();
      } else {
        return new Call(function, arguments.reversed());
      }
    }
  }

  /** The variable or constructor that is called. */
  public @Nullable Identifier name() {
    if (function instanceof Expression.Variable variable) {
      return variable.name();
    }
    return function instanceof Expression.Constructor constructor ? constructor.name() : null;
  }
}
