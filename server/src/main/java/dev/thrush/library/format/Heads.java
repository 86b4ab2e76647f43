package dev.thrush.library.format;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One head for each name of a set of packages. A head finds its kind only when asked for it. */
public final class Heads {
  private final Map<Name, TypeConstructor> known = new ConcurrentHashMap<>(512);
  private final Declarations declarations;

  /** Where heads look themselves up. */
  public interface Declarations {
    @Nullable Declared declared(Name name);
  }

  public Heads(Declarations declarations) {
    this.declarations = declarations;
    for (TypeConstructor head : builtinHeads()) {
      known.put(head.name(), head);
    }
  }

  TypeConstructor of(Name name, TypeConstructor.Flavour flavour, int arity) {
    TypeConstructor head = known.get(name);
    if (head != null) {
      return head;
    }
    if (Builtins.entity(name) instanceof Entity.TypeLevel builtin) {
      head = builtin.head();
    } else {
      boolean synonym = flavour == TypeConstructor.Flavour.SYNONYM;
      head =
          new TypeConstructor(
              name, flavour, arity, new Kind(name), synonym ? new Meaning(name, arity) : null);
    }
    return requireNonNullElse(known.putIfAbsent(name, head), head);
  }

  private static List<TypeConstructor> builtinHeads() {
    return List.of(
        Builtins.RUNTIME_REP,
        Builtins.LEVITY,
        Builtins.SYMBOL,
        Builtins.CHAR,
        Builtins.BOOL,
        Builtins.INT,
        Builtins.DOUBLE,
        Builtins.INTEGER,
        Builtins.NATURAL,
        Builtins.TYPE_OF,
        Builtins.LIFTED,
        Builtins.UNLIFTED,
        Builtins.BOXED_REP,
        Builtins.TYPE.head(),
        Builtins.CONSTRAINT.head(),
        Builtins.IO,
        ((Type.Constructor) Builtins.STRING).head(),
        Builtins.PROMOTED_NIL,
        Builtins.PROMOTED_CONS,
        Builtins.EQUALITY,
        Builtins.COERCIBLE,
        Builtins.HETEROGENEOUS_EQUALITY,
        Builtins.IMPLICIT_PARAMETER,
        ignoringArgument("FUN", multiplicity(), Builtins.ARROW),
        ignoringArgument("CONSTRAINT", Builtins.RUNTIME_REP.type(), Builtins.CONSTRAINT.head()),
        // Before GHC 9.2, numeric literals had a kind of their own.
        TypeConstructor.synonym(
            Name.global(Builtins.TYPES, Namespace.TYPE, "Nat"),
            Builtins.TYPE,
            new TypeConstructor.Expansion(List.of(), Builtins.NATURAL.type())));
  }

  private static Type multiplicity() {
    Name name = Name.global(Builtins.TYPES, Namespace.TYPE, "Multiplicity");
    return TypeConstructor.of(name, TypeConstructor.Flavour.DATA, 0, Builtins.TYPE).type();
  }

  /** A primitive of GHC's that differs from one of Thrush's only by a first argument. */
  private static TypeConstructor ignoringArgument(String text, Type kind, TypeConstructor meaning) {
    return TypeConstructor.synonym(
        Name.global(Builtins.PRIMITIVES, Namespace.TYPE, text),
        new Type.Arrow(kind, meaning.kind()),
        new TypeConstructor.Expansion(List.of(new TypeVariable("a", kind)), meaning.type()));
  }

  private final class Kind implements Supplier<Type> {
    private final Name name;
    private volatile @Nullable Type found;

    Kind(Name name) {
      this.name = name;
    }

    @Override
    public Type get() {
      Type kind = found;
      if (kind == null) {
        kind = find();
        found = kind;
      }
      return kind;
    }

    private Type find() {
      Declared declared = declarations.declared(name);
      if (declared == null) {
        return Type.UNKNOWN;
      }
      return declared.entity() instanceof Entity.Term promoted ? promoted.type() : declared.kind();
    }
  }

  private final class Meaning implements Supplier<TypeConstructor.Expansion> {
    private final Name name;
    private final int arity;
    private volatile TypeConstructor.@Nullable Expansion found;

    Meaning(Name name, int arity) {
      this.name = name;
      this.arity = arity;
    }

    @Override
    public TypeConstructor.Expansion get() {
      TypeConstructor.Expansion expansion = found;
      if (expansion == null) {
        expansion = find();
        found = expansion;
      }
      return expansion;
    }

    private TypeConstructor.Expansion find() {
      Declared declared = declarations.declared(name);
      if (declared != null && declared.expansion() != null) {
        return declared.expansion();
      }
      List<TypeVariable> parameters = new ArrayList<>();
      while (parameters.size() < arity) {
        parameters.add(new TypeVariable("a", Type.UNKNOWN));
      }
      return new TypeConstructor.Expansion(parameters, Type.UNKNOWN);
    }
  }
}
