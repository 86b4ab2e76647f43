package dev.thrush.check.derive;

import dev.thrush.check.kinds.KindShape;
import dev.thrush.check.kinds.Phrases;
import dev.thrush.check.solve.DataTypes;
import dev.thrush.check.solve.Session;
import dev.thrush.types.Binder;
import dev.thrush.types.Builtins;
import dev.thrush.types.ConstructorShape;
import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.Kinds;
import dev.thrush.types.Name;
import dev.thrush.types.Substitution;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeMatch;
import dev.thrush.types.TypeVariable;
import dev.thrush.types.TypeWalk;
import dev.thrush.types.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The data type or data instance that an instance is derived for, at the instance's arguments.
 *
 * @param type with a new variable for each argument that the instance leaves off
 * @param dropped those variables
 * @param context the datatype context
 * @param complete whether every constructor is known, and so has a case
 */
record Subject(
    Type.Constructor type,
    List<TypeVariable> dropped,
    boolean newtype,
    List<Type> context,
    List<Case> cases,
    boolean complete) {

  /** A constructor, with the subject's arguments in place of its universal variables. */
  record Case(
      Entity.DataConstructor constructor,
      List<TypeVariable> existentials,
      List<Type> equalities,
      List<Type> context,
      List<Type> fields) {

    boolean isPlain() {
      return existentials.isEmpty() && equalities.isEmpty() && context.isEmpty();
    }

    /** A constraint as it must hold once the constructor has been matched. */
    Type afterMatch(Type predicate) {
      if (isPlain()) {
        return predicate;
      }
      List<Type> givens = new ArrayList<>(equalities);
      givens.addAll(context);
      return Types.forall(existentials.stream().map(Binder::specified).toList(), givens, predicate);
    }

    String quoted() {
      return Phrases.quote(constructor.name());
    }
  }

  /** The subject, unless the type is no data type or no data instance matches it. */
  static @Nullable Subject of(Session session, Type target) {
    if (!(Types.expand(target) instanceof Type.Constructor applied)) {
      return null;
    }
    List<TypeVariable> dropped = KindShape.remaining(Kinds.kindOf(applied), List.of());
    if (!(Types.apply(applied, dropped) instanceof Type.Constructor type)) {
      return null;
    }
    Environment environment = session.environment();
    if (environment.entity(type.head().name()) instanceof Entity.DataType data) {
      List<Type> context =
          Substitution.of(data.parameters(), type.arguments()).apply(data.context());
      return of(environment, type, dropped, data.newtype(), context, data.constructors());
    }
    return type.head().flavour() == TypeConstructor.Flavour.DATA_FAMILY
            && DataTypes.instanceOf(environment, type) instanceof FamilyInstance.Data data
        ? of(environment, type, dropped, data.newtype(), List.of(), data.constructors())
        : null;
  }

  private static Subject of(
      Environment environment,
      Type.Constructor type,
      List<TypeVariable> dropped,
      boolean newtype,
      List<Type> context,
      List<Name> constructors) {
    List<Case> cases = new ArrayList<>(constructors.size());
    for (Name name : constructors) {
      if (environment.entity(name) instanceof Entity.DataConstructor constructor
          && !(constructor.result() instanceof Type.Unknown)
          && caseOf(constructor, type) instanceof Case known) {
        cases.add(known);
      }
    }
    boolean wellFormed = !newtype || (cases.size() == 1 && cases.getFirst().fields().size() == 1);
    boolean complete = wellFormed && cases.size() == constructors.size();
    return new Subject(type, dropped, newtype, context, cases, complete);
  }

  String quoted() {
    return Phrases.quote(type.head().name());
  }

  boolean isEnumeration() {
    for (Case one : cases) {
      if (!one.fields().isEmpty() || !one.isPlain()) {
        return false;
      }
    }
    return !cases.isEmpty();
  }

  /** What a newtype wraps, less the dropped variables, if it ends in just those. */
  @Nullable Type representation() {
    Type wrapped = cases.getFirst().fields().getFirst();
    for (TypeVariable variable : dropped.reversed()) {
      Type.Application split = Types.splitApplication(Types.expand(wrapped));
      if (split == null
          || Types.expand(split.argument()) != variable
          || TypeWalk.anyExpanded(split.function(), part -> part == variable)) {
        return wrapped instanceof Type.Unknown ? wrapped : null;
      }
      wrapped = split.function();
    }
    return wrapped;
  }

  private static @Nullable Case caseOf(Entity.DataConstructor constructor, Type.Constructor type) {
    ConstructorShape shape = ConstructorShape.of(constructor);
    Substitution match = TypeMatch.match(shape.universals(), List.of(shape.head()), List.of(type));
    if (match == null) {
      return null;
    }
    List<TypeVariable> existentials = new ArrayList<>(0);
    for (TypeVariable existential : shape.existentials()) {
      existentials.add(new TypeVariable(existential.text(), match.apply(existential.kind())));
      match.put(existential, existentials.getLast());
    }
    List<Type> equalities = new ArrayList<>(0);
    for (ConstructorShape.Equality equality : shape.equalities()) {
      Type left = match.apply(equality.variable());
      Type right = match.apply(equality.type());
      equalities.add(
          Builtins.HETEROGENEOUS_EQUALITY.apply(
              Kinds.kindOf(left), Kinds.kindOf(right), left, right));
    }
    return new Case(
        constructor,
        existentials,
        equalities,
        match.apply(shape.context()),
        match.apply(shape.fields()));
  }
}
