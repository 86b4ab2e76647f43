package dev.thrush.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a module, or one of its declarations, adds to the environment.
 *
 * @param defaultTypes those of a {@code default} declaration
 */
public record Definitions(
    List<Entity> entities,
    List<ClassInstance> instances,
    List<FamilyInstance> familyInstances,
    List<CompleteSet> completeSets,
    @Nullable List<Type> defaultTypes) {

  public static final Definitions NONE =
      new Definitions(List.of(), List.of(), List.of(), List.of());

  public Definitions(
      List<Entity> entities,
      List<ClassInstance> instances,
      List<FamilyInstance> familyInstances,
      List<CompleteSet> completeSets) {
    this(entities, instances, familyInstances, completeSets, null);
  }

  public static Definitions ofDefaults(List<Type> types) {
    return new Definitions(List.of(), List.of(), List.of(), List.of(), types);
  }

  public static Definitions of(List<Entity> entities) {
    return new Definitions(entities, List.of(), List.of(), List.of());
  }
}
