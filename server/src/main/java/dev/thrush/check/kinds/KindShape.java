package dev.thrush.check.kinds;

import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.Kinds;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.Collection;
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

  /** A variable for each further argument that a kind takes, spelt unlike the earlier ones. */
  public static List<TypeVariable> remaining(Type kind, List<TypeVariable> earlier) {
    if (kind == Builtins.TYPE) {
      return List.of();
    }
    List<String> taken = new ArrayList<>();
    earlier.forEach(variable -> taken.add(variable.text()));
    List<TypeVariable> more = new ArrayList<>();
    Type rest = Types.expand(kind);
    while (rest instanceof Type.Arrow || rest instanceof Type.Forall) {
      if (rest instanceof Type.Arrow arrow) {
        taken.add(unused("a", taken));
        more.add(new TypeVariable(taken.getLast(), arrow.parameter()));
        rest = arrow.result();
      } else if (rest instanceof Type.Forall forall && !forall.binders().isEmpty()) {
        TypeVariable bound = forall.binders().getFirst().variable();
        taken.add(unused(bound.text(), taken));
        more.add(new TypeVariable(taken.getLast(), bound.kind()));
        rest = Types.instantiateFirst(forall, more.getLast());
      } else {
        rest = ((Type.Forall) rest).body();
      }
      rest = Types.expand(rest);
    }
    return more;
  }

  /** The wanted spelling, with a number after it if it is taken. */
  public static String unused(String wanted, Collection<String> taken) {
    String text = wanted;
    for (int suffix = 1; taken.contains(text); suffix++) {
      text = wanted + suffix;
    }
    return text;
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
