package dev.thrush.check.infer;

import dev.thrush.check.solve.Session;
import dev.thrush.syntax.Extension;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.ConstructorShape;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A data constructor or pattern synonym as a match sees it.
 *
 * @param required what a match needs
 * @param provided what a match brings into scope, equalities included
 * @param written the variables that type arguments stand for, in order
 */
record Shape(
    List<TypeVariable> universals,
    Type result,
    List<TypeVariable> existentials,
    List<Type> required,
    List<Type> provided,
    List<Type> fields,
    List<Name> labels,
    List<TypeVariable> written) {

  static @Nullable Shape of(Session session, @Nullable Name name) {
    Entity entity = name == null ? null : session.environment().entity(name);
    if (entity instanceof Entity.DataConstructor constructor) {
      return of(session, constructor);
    }
    if (!(entity instanceof Entity.PatternSynonym synonym)) {
      return null;
    }
    List<Binder> all = new ArrayList<>(synonym.universals());
    all.addAll(synonym.existentials());
    all.removeIf(binder -> binder.visibility() == Binder.Visibility.INFERRED);
    return new Shape(
        variables(synonym.universals()),
        synonym.result(),
        variables(synonym.existentials()),
        synonym.required(),
        synonym.provided(),
        synonym.fields(),
        synonym.labels(),
        variables(all));
  }

  /** A constructor's type with the part of a Haskell 98 datatype context that it needs. */
  static Type withDatatypeContext(Session session, Entity.DataConstructor constructor) {
    List<Type> context = datatypeContext(session, constructor);
    if (context.isEmpty()) {
      return constructor.type();
    }
    context.addAll(constructor.context());
    return Types.forall(
        constructor.binders(), context, Types.arrows(constructor.fields(), constructor.result()));
  }

  static List<TypeVariable> variables(List<Binder> binders) {
    List<TypeVariable> variables = new ArrayList<>(binders.size());
    for (Binder binder : binders) {
      variables.add(binder.variable());
    }
    return variables;
  }

  /** Whether a match brings nothing into scope but the fields. */
  boolean isPlain() {
    return existentials.isEmpty() && provided.isEmpty();
  }

  private static Shape of(Session session, Entity.DataConstructor constructor) {
    List<Type> required = datatypeContext(session, constructor);
    if (constructor.context().isEmpty() && isOrdinary(constructor)) {
      List<TypeVariable> all = variables(constructor.binders());
      return new Shape(
          all,
          constructor.result(),
          List.of(),
          required,
          List.of(),
          constructor.fields(),
          constructor.labels(),
          specified(constructor, all));
    }
    ConstructorShape shape = ConstructorShape.of(constructor);
    List<Type> provided = new ArrayList<>();
    for (ConstructorShape.Equality equality : shape.equalities()) {
      provided.add(Builtins.equality(equality.variable(), equality.type()));
    }
    provided.addAll(shape.context());
    return new Shape(
        shape.universals(),
        shape.head(),
        shape.existentials(),
        Substitution.of(variables(constructor.binders()), shape.written()).apply(required),
        provided,
        shape.fields(),
        constructor.labels(),
        specified(constructor, shape.written()));
  }

  /** Whether the result is the type applied to exactly the constructor's variables. */
  private static boolean isOrdinary(Entity.DataConstructor constructor) {
    List<Binder> binders = constructor.binders();
    if (!(constructor.result() instanceof Type.Constructor result)
        || result.arguments().size() != binders.size()) {
      return false;
    }
    for (int index = 0; index < binders.size(); index++) {
      if (result.arguments().get(index) != binders.get(index).variable()) {
        return false;
      }
    }
    return !result.head().isSynonym();
  }

  private static List<TypeVariable> specified(
      Entity.DataConstructor constructor, List<TypeVariable> all) {
    List<TypeVariable> specified = new ArrayList<>(all.size());
    for (int index = 0; index < all.size(); index++) {
      if (constructor.binders().get(index).visibility() != Binder.Visibility.INFERRED) {
        specified.add(all.get(index));
      }
    }
    return specified;
  }

  private static List<Type> datatypeContext(Session session, Entity.DataConstructor constructor) {
    if (!session.has(Extension.DATATYPE_CONTEXTS)
        || !(constructor.result() instanceof Type.Constructor result)
        || !(session.environment().entity(result.head().name()) instanceof Entity.DataType data)
        || data.context().isEmpty()) {
      return List.of();
    }
    Set<TypeVariable> used = TypeWalk.freeVariables(constructor.fields());
    List<Type> context =
        new ArrayList<>(
            Substitution.of(data.parameters(), result.arguments()).apply(data.context()));
    context.removeIf(predicate -> !TypeWalk.mentions(predicate, used));
    return context;
  }
}
