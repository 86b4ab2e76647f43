package dev.thrush.types;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of well-kinded types. */
public final class Kinds {
  private Kinds() {}

  /** The kind of a type; {@link Builtins#OPEN} only for a metavariable of that kind. */
  public static Type kindOf(Type type) {
    Type resolved = Types.resolve(type);
    if (resolved instanceof Type.Constructor constructor) {
      return applied(constructor.head().kind(), constructor.arguments());
    }
    if (resolved instanceof MetaVariable meta) {
      return meta.kind();
    }
    if (resolved instanceof TypeVariable variable) {
      return variable.kind();
    }
    if (resolved instanceof Type.Arrow) {
      return Builtins.TYPE;
    }
    if (resolved instanceof Type.Application application) {
      return applied(kindOf(application.function()), List.of(application.argument()));
    }
    if (resolved instanceof Type.Forall forall) {
      Type body = closedKindOf(forall.body());
      return forall.context().isEmpty() || isConstraint(body) ? body : Builtins.TYPE;
    }
    if (resolved instanceof Type.Literal literal) {
      return switch (literal.sort()) {
        case NATURAL -> Builtins.NATURAL.type();
        case SYMBOL -> Builtins.SYMBOL.type();
        case CHARACTER -> Builtins.CHAR.type();
      };
    }
    return Type.UNKNOWN;
  }

  /** As {@link #kindOf}, taking a metavariable of open kind to be lifted. */
  public static Type closedKindOf(Type type) {
    Type kind = kindOf(type);
    return kind == Builtins.OPEN ? Builtins.TYPE : kind;
  }

  /** The kind that is left after a type of the given kind takes these arguments. */
  public static Type applied(Type kind, List<Type> arguments) {
    Type current = kind;
    Substitution pending = null;
    int index = 0;
    while (index < arguments.size()) {
      current = current instanceof Type.Arrow ? current : Types.expand(current);
      if (current instanceof Type.Arrow arrow) {
        current = arrow.result();
        index++;
      } else if (current instanceof Type.Forall forall) {
        if (!forall.binders().isEmpty()) {
          pending = pending == null ? new Substitution() : pending;
          pending.put(forall.binders().getFirst().variable(), arguments.get(index++));
        }
        current = Types.afterFirst(forall);
      } else if (pending != null) {
        current = pending.apply(current);
        pending = null;
      } else {
        return Type.UNKNOWN;
      }
    }
    return pending == null ? current : pending.apply(current);
  }

  /** For each argument of a constructor, whether the user writes it. */
  public static boolean[] visibleArguments(Type.Constructor constructor) {
    boolean[] visible = new boolean[constructor.arguments().size()];
    Arrays.fill(visible, true);
    Type kind = constructor.head().kind();
    int index = 0;
    while (index < visible.length) {
      kind = Types.expand(kind);
      if (kind instanceof Type.Arrow arrow) {
        kind = arrow.result();
        index++;
      } else if (kind instanceof Type.Forall forall) {
        if (!forall.binders().isEmpty()) {
          visible[index++] = forall.binders().getFirst().isRequired();
        }
        kind = Types.afterFirst(forall);
      } else {
        break;
      }
    }
    return visible;
  }

  /** The arguments of a constructor that the user writes. */
  public static List<Type> writtenArguments(Type.Constructor constructor) {
    boolean[] visible = visibleArguments(constructor);
    List<Type> written = new ArrayList<>(visible.length);
    for (int index = 0; index < visible.length; index++) {
      if (visible[index]) {
        written.add(constructor.arguments().get(index));
      }
    }
    return written;
  }

  public static boolean isConstraint(Type kind) {
    return Types.argumentsOf(kind, Builtins.CONSTRAINT.head()) != null;
  }

  public static boolean isLifted(Type kind) {
    return kind == Builtins.TYPE || Types.equal(kind, Builtins.TYPE);
  }

  /** The {@code r} of a kind {@code TYPE r}. */
  public static @Nullable Type representationOf(Type kind) {
    List<Type> arguments = Types.argumentsOf(kind, Builtins.TYPE_OF);
    return arguments == null || arguments.isEmpty() ? null : arguments.getFirst();
  }

  /** Whether the values of a type are known not to be lifted, as those of {@code Int#}. */
  public static boolean isUnliftedType(Type type) {
    Type kind = kindOf(type);
    Type representation = kind == Builtins.TYPE ? null : representationOf(kind);
    if (representation == null || Types.headOf(representation) == null) {
      return false;
    }
    List<Type> levity = Types.argumentsOf(representation, Builtins.BOXED_REP);
    return levity == null
        || (!levity.isEmpty() && Types.argumentsOf(levity.getFirst(), Builtins.UNLIFTED) != null);
  }
}
