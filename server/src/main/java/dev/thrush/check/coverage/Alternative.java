package dev.thrush.check.coverage;

import static java.util.Objects.requireNonNull;

import dev.thrush.types.Binder;
import dev.thrush.types.ConstructorShape;
import dev.thrush.types.Entity;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import dev.thrush.types.TypeVariable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that a value may be matched against: a constructor, a pattern synonym or a literal. */
final class Alternative {
  private final Sort sort;
  private final String text;
  private final int arity;
  private final Entity.@Nullable Term entity;
  private @Nullable ConstructorShape shape;
  private @Nullable Boolean alwaysPossible;

  /** The sorts of alternative. */
  enum Sort {
    CONSTRUCTOR,
    NEWTYPE,
    UNBOXED_SUM,
    LITERAL,
    /** A literal of a type whose instances may make it equal to any other. */
    OVERLOADED_LITERAL,
    SYNONYM
  }

  Alternative(Sort sort, String text, int arity, Entity.@Nullable Term entity) {
    this.sort = sort;
    this.text = text;
    this.arity = arity;
    this.entity = entity;
  }

  Sort sort() {
    return sort;
  }

  String text() {
    return text;
  }

  int arity() {
    return arity;
  }

  Entity.@Nullable Term entity() {
    return entity;
  }

  /** Whether a value that matches this can match no other alternative that is exclusive. */
  boolean isExclusive() {
    return sort != Sort.SYNONYM && sort != Sort.OVERLOADED_LITERAL;
  }

  boolean isLiteral() {
    return sort == Sort.LITERAL || sort == Sort.OVERLOADED_LITERAL;
  }

  /** Whether a value built with this is undefined if the field is. */
  boolean isStrictIn(int field) {
    return sort == Sort.NEWTYPE
        || (entity instanceof Entity.DataConstructor constructor
            && constructor.strict().get(field));
  }

  List<Name> labels() {
    if (entity instanceof Entity.DataConstructor constructor) {
      return constructor.labels();
    }
    return entity instanceof Entity.PatternSynonym synonym ? synonym.labels() : List.of();
  }

  /** Whether a match may teach something about types. */
  boolean refinesTypes() {
    if (entity instanceof Entity.PatternSynonym synonym) {
      return !synonym.provided().isEmpty();
    }
    if (!(entity instanceof Entity.DataConstructor constructor)) {
      return false;
    }
    return !constructor.context().isEmpty()
        || (!hasDistinctVariables(constructor.result()) && !shape().equalities().isEmpty());
  }

  /** Whether some value is built with this, whatever the type and whatever else is known. */
  boolean isAlwaysPossible() {
    if (alwaysPossible == null) {
      boolean strict = false;
      for (int field = 0; field < arity; field++) {
        strict |= isStrictIn(field);
      }
      alwaysPossible = !strict && !refinesTypes();
    }
    return alwaysPossible;
  }

  /** The shape of a data constructor or pattern synonym. */
  ConstructorShape shape() {
    if (shape == null) {
      shape =
          entity instanceof Entity.PatternSynonym synonym
              ? shapeOf(synonym)
              : ConstructorShape.of((Entity.DataConstructor) requireNonNull(entity));
    }
    return shape;
  }

  private static ConstructorShape shapeOf(Entity.PatternSynonym synonym) {
    return new ConstructorShape(
        synonym.universals().stream().map(Binder::variable).toList(),
        synonym.result(),
        synonym.existentials().stream().map(Binder::variable).toList(),
        List.of(),
        synonym.provided(),
        synonym.fields(),
        List.of());
  }

  private static boolean hasDistinctVariables(Type result) {
    if (!(result instanceof Type.Constructor applied)) {
      return false;
    }
    List<Type> arguments = applied.arguments();
    for (int index = 0; index < arguments.size(); index++) {
      if (!(arguments.get(index) instanceof TypeVariable variable)
          || arguments.indexOf(variable) < index) {
        return false;
      }
    }
    return true;
  }
}
