package dev.thrush.check.declare;

import dev.thrush.types.Binder;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes the fields of a data type from its constructors. */
final class Selectors {
  private Selectors() {}

  /** One field for each label, typed by the first constructor that has it. */
  static List<Entity> of(List<Entity.DataConstructor> constructors, List<Type> datatypeContext) {
    Map<Name, List<Name>> owners = new HashMap<>();
    List<Entity> fields = new ArrayList<>();
    for (Entity.DataConstructor constructor : constructors) {
      for (Name label : constructor.labels()) {
        owners.computeIfAbsent(label, unseen -> new ArrayList<>(1)).add(constructor.name());
      }
    }
    for (Entity.DataConstructor constructor : constructors) {
      for (int index = 0; index < constructor.labels().size(); index++) {
        List<Name> sharing = owners.remove(constructor.labels().get(index));
        if (sharing != null) {
          fields.add(field(constructor, index, sharing, datatypeContext));
        }
      }
    }
    return fields;
  }

  private static Entity field(
      Entity.DataConstructor constructor, int index, List<Name> owners, List<Type> context) {
    Type type = constructor.fields().get(index);
    Set<TypeVariable> fixed = TypeWalk.freeVariables(List.of(constructor.result()));
    Set<TypeVariable> used = TypeWalk.freeVariables(List.of(type));
    boolean escapes = !fixed.containsAll(used) && !TypeWalk.mentionsUnknown(constructor.result());
    List<Binder> binders = new ArrayList<>();
    for (Binder binder : constructor.binders()) {
      if (fixed.contains(binder.variable()) || used.contains(binder.variable())) {
        binders.add(binder);
      }
    }
    Type selector = new Type.Arrow(constructor.result(), type);
    return new Entity.Field(
        constructor.labels().get(index),
        Types.forall(binders, relevant(context, constructor), selector),
        owners,
        escapes);
  }

  /** The part of a datatype context that is about a constructor's fields (Haskell Report 4.2.1). */
  private static List<Type> relevant(List<Type> context, Entity.DataConstructor constructor) {
    if (context.isEmpty()) {
      return context;
    }
    List<TypeVariable> own = List.copyOf(TypeWalk.freeVariables(List.of(constructor.head())));
    Substitution renaming =
        TypeMatch.match(own, List.of(constructor.head()), List.of(constructor.result()));
    Set<TypeVariable> inFields = TypeWalk.freeVariables(constructor.fields());
    List<Type> kept = new ArrayList<>();
    for (Type predicate : renaming == null ? List.<Type>of() : renaming.apply(context)) {
      if (!Collections.disjoint(inFields, TypeWalk.freeVariables(List.of(predicate)))) {
        kept.add(predicate);
      }
    }
    return kept;
  }
}
