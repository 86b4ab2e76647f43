package dev.thrush.types;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a global name stands for. Entities hold no positions and no unsolved metavariables, so they
 * outlive edits. Lists of parameters include the invisible ones, and so line up with the arguments
 * of a {@link Type.Constructor}.
 */
public sealed interface Entity {
  Name name();

  /** An entity that can be used in an expression. */
  sealed interface Term extends Entity {
    Type type();
  }

  /** An entity that can be used in a type. */
  sealed interface TypeLevel extends Entity {
    TypeConstructor head();

    @Override
    default Name name() {
      return head().name();
    }
  }

  record Value(Name name, Type type) implements Term {}

  /**
   * A class method.
   *
   * @param type {@code forall parameters. C parameters => rest}: one {@link Type.Forall} for the
   *     class alone, around the method's own type
   * @param defaultType the default signature, in the same shape
   */
  record Method(Name name, Type type, Name owner, boolean hasDefault, @Nullable Type defaultType)
      implements Term {}

  /**
   * A record field.
   *
   * @param type the selector's type
   * @param constructors the constructors, or the pattern synonym, that have the field
   * @param escapes whether its type mentions an existential variable, so that it has no selector
   */
  record Field(Name name, Type type, List<Name> constructors, boolean escapes) implements Term {}

  /**
   * A data constructor, as the user wrote it: {@code forall binders. context => fields -> result}.
   * A GADT's result is left as it is; {@link ConstructorShape} finds its equalities.
   *
   * @param labels one for each field of a record, or none
   * @param strict one for each field
   * @param head the data type's head or, for a data instance, the family applied to its patterns;
   *     its variables are its own
   */
  record DataConstructor(
      Name name,
      List<Binder> binders,
      List<Type> context,
      List<Type> fields,
      Type result,
      List<Name> labels,
      List<Boolean> strict,
      boolean infix,
      Type head)
      implements Term {
    @Override
    public Type type() {
      return Types.forall(binders, context, Types.arrows(fields, result));
    }
  }

  /** {@code forall universals. required => forall existentials. provided => fields -> result}. */
  record PatternSynonym(
      Name name,
      List<Binder> universals,
      List<Type> required,
      List<Binder> existentials,
      List<Type> provided,
      List<Type> fields,
      Type result,
      List<Name> labels,
      boolean bidirectional)
      implements Term {
    @Override
    public Type type() {
      List<Binder> binders = new ArrayList<>(universals);
      binders.addAll(existentials);
      List<Type> context = new ArrayList<>(required);
      context.addAll(provided);
      return Types.forall(binders, context, Types.arrows(fields, result));
    }
  }

  /**
   * A data type, newtype or primitive.
   *
   * @param parameters as many as its kind has, even if the declaration names fewer
   * @param context the datatype context of Haskell 98
   */
  record DataType(
      TypeConstructor head,
      List<TypeVariable> parameters,
      List<Role> roles,
      List<Type> context,
      List<Name> constructors,
      boolean newtype)
      implements TypeLevel {}

  record Synonym(TypeConstructor head) implements TypeLevel {}

  /** A class. {@code minimal} is its MINIMAL pragma, or else all methods with no default. */
  record TypeClass(
      TypeConstructor head,
      List<TypeVariable> parameters,
      List<Type> superclasses,
      List<FunctionalDependency> dependencies,
      List<Name> methods,
      List<Name> families,
      Minimal minimal)
      implements TypeLevel {}

  /**
   * A type or data family.
   *
   * @param injective the positions of the parameters that the result determines
   * @param equations those of a closed family
   * @param owner the class of an associated family, with which it shares parameters by name
   */
  record Family(
      TypeConstructor head,
      List<TypeVariable> parameters,
      List<Integer> injective,
      @Nullable List<FamilyInstance.Equation> equations,
      @Nullable Name owner,
      FamilyInstance.@Nullable Equation defaultEquation)
      implements TypeLevel {}

  /** Positions among a class's parameters. */
  record FunctionalDependency(List<Integer> from, List<Integer> to) {}
}
