package dev.thrush.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A data constructor as a match sees it. Its result is {@code head}, over the universal variables;
 * where the written result is more specific, as in a GADT, the difference is a list of equalities.
 *
 * @param written what each of the constructor's written binders stands for, in their order
 */
public record ConstructorShape(
    List<TypeVariable> universals,
    Type head,
    List<TypeVariable> existentials,
    List<Equality> equalities,
    List<Type> context,
    List<Type> fields,
    List<TypeVariable> written) {

  /** A universal variable that the constructor fixes. */
  public record Equality(TypeVariable variable, Type type) {}

  public static ConstructorShape of(Entity.DataConstructor constructor) {
    List<TypeVariable> binders = new ArrayList<>(constructor.binders().size());
    for (Binder binder : constructor.binders()) {
      binders.add(binder.variable());
    }
    Type head = constructor.head();
    List<TypeVariable> universals = List.copyOf(TypeWalk.freeVariables(List.of(head)));
    if (constructor.context().isEmpty()
        && isDataOver(head, universals)
        && isDataOver(constructor.result(), binders)) {
      List<Type> fields = Substitution.of(binders, universals).apply(constructor.fields());
      return new ConstructorShape(
          universals, head, List.of(), List.of(), List.of(), fields, universals);
    }
    Substitution instance =
        TypeMatch.match(universals, List.of(head), List.of(constructor.result()));
    var renaming = new Substitution();
    List<TypeVariable> fixed = new ArrayList<>();
    for (TypeVariable universal : universals) {
      Type argument = instance == null ? null : instance.get(universal);
      if (argument != null
          && Types.expand(argument) instanceof TypeVariable variable
          && binders.contains(variable)
          && renaming.get(variable) == null
          && Types.equal(renaming.apply(variable.kind()), universal.kind())) {
        renaming.put(variable, universal);
      } else if (argument != null) {
        fixed.add(universal);
      }
    }
    List<TypeVariable> existentials = new ArrayList<>();
    List<TypeVariable> written = new ArrayList<>(binders.size());
    for (TypeVariable binder : binders) {
      if (renaming.get(binder) == null) {
        existentials.add(new TypeVariable(binder.text(), renaming.apply(binder.kind())));
        renaming.put(binder, existentials.getLast());
      }
      written.add((TypeVariable) renaming.apply(binder));
    }
    List<Equality> equalities = new ArrayList<>();
    for (TypeVariable universal : fixed) {
      Type argument = Objects.requireNonNull(instance).apply(universal);
      equalities.add(new Equality(universal, renaming.apply(argument)));
    }
    return new ConstructorShape(
        universals,
        head,
        existentials,
        equalities,
        renaming.apply(constructor.context()),
        renaming.apply(constructor.fields()),
        written);
  }

  /** Whether a match on the constructor brings nothing into scope but its fields. */
  public boolean isPlain() {
    return existentials.isEmpty() && equalities.isEmpty() && context.isEmpty();
  }

  /** Whether a type is a data type applied to just these variables, as it is outside GADTs. */
  private static boolean isDataOver(Type type, List<TypeVariable> variables) {
    return type instanceof Type.Constructor applied
        && applied.head().flavour() == TypeConstructor.Flavour.DATA
        && variables.equals(applied.arguments());
  }
}
