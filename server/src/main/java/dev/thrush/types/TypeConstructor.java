package dev.thrush.types;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The head of a type: all that is needed to find its kind and to expand it, with no environment.
 * The rest (constructors, methods, equations) is the {@link Entity} of the same name. Two heads are
 * equal if their names are.
 */
public final class TypeConstructor {
  private final Name name;
  private final Flavour flavour;
  private final int arity;
  private final Supplier<Type> kind;
  private final @Nullable Supplier<Expansion> expansion;
  private final Type.Constructor bare;

  /** Worked out on first use; threads that race get the same answer. */
  private @Nullable Boolean hiding;

  /** What declared a head. */
  public enum Flavour {
    /** A data type, a newtype or a primitive. */
    DATA,
    CLASS,
    SYNONYM,
    TYPE_FAMILY,
    DATA_FAMILY,
    /** A data constructor used as a type; its name is the constructor's. */
    PROMOTED
  }

  /** What a synonym stands for; the parameters include the invisible ones. */
  public record Expansion(List<TypeVariable> parameters, Type body) {}

  /**
   * A head whose parts are made on demand, as a library's are. The suppliers must be memoizing.
   *
   * @param arity for a synonym or family, the number of arguments, invisible ones too, that
   *     saturate it; otherwise unused
   */
  public TypeConstructor(
      Name name,
      Flavour flavour,
      int arity,
      Supplier<Type> kind,
      @Nullable Supplier<Expansion> expansion) {
    this.name = name;
    this.flavour = flavour;
    this.arity = arity;
    this.kind = kind;
    this.expansion = expansion;
    this.bare = new Type.Constructor(this, List.of());
  }

  public static TypeConstructor of(Name name, Flavour flavour, int arity, Type kind) {
    return new TypeConstructor(name, flavour, arity, () -> kind, null);
  }

  public static TypeConstructor synonym(Name name, Type kind, Expansion expansion) {
    return new TypeConstructor(
        name, Flavour.SYNONYM, expansion.parameters().size(), () -> kind, () -> expansion);
  }

  public Name name() {
    return name;
  }

  public Flavour flavour() {
    return flavour;
  }

  public int arity() {
    return arity;
  }

  public Type kind() {
    return kind.get();
  }

  /** Absent for all but synonyms, and for a synonym whose kind is still being inferred. */
  public @Nullable Expansion expansion() {
    return expansion == null ? null : expansion.get();
  }

  public boolean isSynonym() {
    return expansion != null;
  }

  /** Whether this is a synonym that may stand for a quantified type or mention a family. */
  public boolean hidesQuantifierOrFamily() {
    if (expansion == null) {
      return false;
    }
    Boolean known = hiding;
    if (known == null) {
      known =
          TypeWalk.any(
              expansion.get().body(),
              part ->
                  part instanceof Type.Forall
                      || (part instanceof Type.Constructor inner
                          && (inner.head().isTypeFamily()
                              || inner.head().hidesQuantifierOrFamily())));
      hiding = known;
    }
    return known;
  }

  public boolean isTypeFamily() {
    return flavour == Flavour.TYPE_FAMILY;
  }

  /** This head with no arguments. */
  public Type.Constructor type() {
    return bare;
  }

  /** This head applied to arguments, the invisible ones included. */
  public Type.Constructor apply(Type... arguments) {
    return new Type.Constructor(this, List.of(arguments));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof TypeConstructor head && name.equals(head.name));
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name.text();
  }
}
