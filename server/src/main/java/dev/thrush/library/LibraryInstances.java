package dev.thrush.library;

import dev.thrush.types.ClassInstance;
import dev.thrush.types.CompleteSet;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The libraries' part of an {@link Environment}'s instances, for one set of imports. */
public final class LibraryInstances {
  LibraryInstances() {}

  /** See {@link Environment#instances}. */
  public List<ClassInstance> instances(Name className, @Nullable Name key) {
    return List.of();
  }

  /** See {@link Environment#familyInstances}. */
  public List<FamilyInstance> familyInstances(Name family, @Nullable Name key) {
    return List.of();
  }

  /** See {@link Environment#completeSets}. */
  public List<CompleteSet> completeSets(Name pattern) {
    return List.of();
  }
}
