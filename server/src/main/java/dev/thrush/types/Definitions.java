package dev.thrush.types;

import java.util.List;

/** What a module, or one of its declarations, adds to the environment. */
public record Definitions(
    List<Entity> entities,
    List<ClassInstance> instances,
    List<FamilyInstance> familyInstances,
    List<CompleteSet> completeSets) {

  public static final Definitions NONE =
      new Definitions(List.of(), List.of(), List.of(), List.of());
}
