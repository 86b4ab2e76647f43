package dev.thrush.check.kinds;

import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.Type;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;

/** A kind as the kinds of the arguments that are written, and what is left after them. */
public record KindShape(List<Type> parameters, Type result) {
  public static KindShape of(Type kind) {
    List<Type> parameters = new ArrayList<>();
    Type current = kind;
    while (true) {
      Type expanded = current == Builtins.TYPE ? current : Types.expand(current);
      if (expanded instanceof Type.Arrow arrow) {
        parameters.add(arrow.parameter());
        current = arrow.result();
      } else if (expanded instanceof Type.Forall forall) {
        for (Binder binder : forall.binders()) {
          if (binder.isRequired()) {
            parameters.add(binder.variable().kind());
          }
        }
        current = forall.body();
      } else {
        return new KindShape(parameters, current);
      }
    }
  }

  /** The number of variables and constraints before a kind's first written argument. */
  public static int invisibleCount(Type kind) {
    int count = 0;
    Type current = kind;
    while (current != Builtins.TYPE && Types.expand(current) instanceof Type.Forall forall) {
      for (Binder binder : forall.binders()) {
        if (binder.isRequired()) {
          return count;
        }
        count++;
      }
      count += forall.context().size();
      current = forall.body();
    }
    return count;
  }

  public int arity() {
    return parameters.size();
  }

  public boolean givesConstraint() {
    return Kinds.isConstraint(result);
  }

  /** Whether the result is the kind of some values, lifted or not. */
  public boolean givesValues() {
    return result == Builtins.TYPE || Kinds.representationOf(result) != null;
  }
}
