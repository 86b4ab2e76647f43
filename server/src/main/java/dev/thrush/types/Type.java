package dev.thrush.types;

import java.util.List;

/**
 * A type, kind or constraint. Look at one only through {@link Types#resolve} or {@link
 * Types#expand}, since it may be a solved metavariable, and compare with {@link Types#equal}.
 */
public sealed interface Type
    permits Type.Constructor,
        Type.Application,
        Type.Arrow,
        Type.Forall,
        Type.Literal,
        Type.Unknown,
        TypeVariable,
        MetaVariable {

  /** The type of what is broken or cannot be known. It unifies with anything. */
  Type UNKNOWN = new Unknown();

  /**
   * A type constructor with any number of arguments. As in GHC, those include the invisible ones:
   * one for each variable that the constructor's kind quantifies over.
   */
  record Constructor(TypeConstructor head, List<Type> arguments) implements Type {
    public boolean is(TypeConstructor other) {
      return head.equals(other);
    }
  }

  /** An application whose head is a variable. Build it with {@link Types#apply}. */
  record Application(Type function, Type argument) implements Type {}

  /** A function type. Multiplicities are not modelled. */
  record Arrow(Type parameter, Type result) implements Type {}

  /** {@code forall binders. context => body}, with at least one binder or constraint. */
  record Forall(List<Binder> binders, List<Type> context, Type body) implements Type {}

  /** A type-level literal; a number's value is in decimal. */
  record Literal(Sort sort, String value) implements Type {
    /** The kind of a literal. */
    public enum Sort {
      NATURAL,
      SYMBOL,
      CHARACTER
    }
  }

  /** See {@link #UNKNOWN}. */
  record Unknown() implements Type {}
}
