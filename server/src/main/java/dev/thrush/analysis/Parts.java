package dev.thrush.analysis;

import dev.thrush.types.Binder;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.Definitions;
import dev.thrush.types.Entity;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.MetaVariable;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import dev.thrush.types.TypeVariable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the results of checking apart, for {@link Sameness} to compare piece by piece. */
final class Parts {
  private Parts() {}

  /** All the components of a value that holds types; absent for one that {@code equals} judges. */
  static @Nullable List<@Nullable Object> of(Object value) {
    return switch (value) {
      case Type type -> ofType(type);
      case Entity entity -> ofEntity(entity);
      case Binder(var variable, var visibility) -> all(variable, visibility);
      case TypeConstructor head ->
          all(head.name(), head.flavour(), head.arity(), head.kind(), head.expansion());
      case TypeConstructor.Expansion(var parameters, var body) -> all(parameters, body);
      case ClassInstance it ->
          all(
              it.className(),
              it.variables(),
              it.context(),
              it.arguments(),
              it.overlap(),
              it.module());
      case FamilyInstance.Equation it ->
          all(it.family(), it.variables(), it.arguments(), it.right(), it.module());
      case FamilyInstance.Data it ->
          all(
              it.family(),
              it.variables(),
              it.arguments(),
              it.constructors(),
              it.newtype(),
              it.module());
      case Definitions it ->
          all(
              it.entities(),
              it.instances(),
              it.familyInstances(),
              it.completeSets(),
              it.defaultTypes());
      default -> null;
    };
  }

  private static @Nullable List<@Nullable Object> ofType(Type type) {
    return switch (type) {
      case Type.Constructor it -> all(it.head(), it.arguments());
      case Type.Application it -> all(it.function(), it.argument());
      case Type.Arrow it -> all(it.parameter(), it.result());
      case Type.Forall it -> all(it.binders(), it.context(), it.body());
      case Type.Literal it -> all(it.sort(), it.value());
      case Type.Unknown it -> List.of();
      case TypeVariable it -> null;
      case MetaVariable it -> null;
    };
  }

  private static List<@Nullable Object> ofEntity(Entity entity) {
    return switch (entity) {
      case Entity.Value it -> all(it.name(), it.type());
      case Entity.Method it ->
          all(it.name(), it.type(), it.owner(), it.hasDefault(), it.defaultType());
      case Entity.Field it -> all(it.name(), it.type(), it.constructors(), it.escapes());
      case Entity.DataConstructor it ->
          all(
              it.name(),
              it.binders(),
              it.context(),
              it.fields(),
              it.result(),
              it.labels(),
              it.strict(),
              it.infix(),
              it.head());
      case Entity.PatternSynonym it ->
          all(
              it.name(),
              it.universals(),
              it.required(),
              it.existentials(),
              it.provided(),
              it.fields(),
              it.result(),
              it.labels(),
              it.bidirectional());
      case Entity.DataType it ->
          all(
              it.head(),
              it.parameters(),
              it.roles(),
              it.context(),
              it.constructors(),
              it.newtype());
      case Entity.Synonym it -> all(it.head());
      case Entity.TypeClass it ->
          all(
              it.head(),
              it.parameters(),
              it.superclasses(),
              it.dependencies(),
              it.methods(),
              it.families(),
              it.minimal());
      case Entity.Family it ->
          all(
              it.head(),
              it.parameters(),
              it.injective(),
              it.equations(),
              it.owner(),
              it.defaultEquation());
    };
  }

  private static List<@Nullable Object> all(@Nullable Object... parts) {
    return Arrays.asList(parts);
  }
}
