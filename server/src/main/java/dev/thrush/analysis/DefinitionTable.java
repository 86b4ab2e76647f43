package dev.thrush.analysis;

import dev.thrush.types.ClassInstance;
import dev.thrush.types.CompleteSet;
import dev.thrush.types.Definitions;
import dev.thrush.types.Entity;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.InstanceIndex;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one module defines, indexed. It grows while the interface is checked, and never after. */
final class DefinitionTable {
  private final ModuleId module;
  private final Map<Name, Entity> entities = new HashMap<>();
  private final InstanceIndex<ClassInstance> instances = new InstanceIndex<>();
  private final InstanceIndex<FamilyInstance> familyInstances = new InstanceIndex<>();
  private final InstanceIndex<CompleteSet> completeSets = new InstanceIndex<>();
  private @Nullable List<Type> defaultTypes;
  private boolean hasStrays;

  DefinitionTable(ModuleId module) {
    this.module = module;
  }

  void add(Definitions definitions) {
    if (defaultTypes == null) {
      defaultTypes = definitions.defaultTypes();
    }
    for (Entity entity : definitions.entities()) {
      entities.put(entity.name(), entity);
    }
    for (ClassInstance instance : definitions.instances()) {
      instances.add(instance.className(), instance.key(), instance);
      hasStrays |= isStray(instance.className(), instance.key());
    }
    for (FamilyInstance instance : definitions.familyInstances()) {
      familyInstances.add(instance.family(), instance.key(), instance);
      hasStrays |= isStray(instance.family(), instance.key());
    }
    for (CompleteSet set : definitions.completeSets()) {
      for (Name pattern : set.patterns()) {
        completeSets.add(pattern, null, set);
        hasStrays |= isStray(pattern, null);
      }
    }
  }

  @Nullable Entity entity(Name name) {
    return entities.get(name);
  }

  InstanceIndex<ClassInstance> instances() {
    return instances;
  }

  InstanceIndex<FamilyInstance> familyInstances() {
    return familyInstances;
  }

  InstanceIndex<CompleteSet> completeSets() {
    return completeSets;
  }

  @Nullable List<Type> defaultTypes() {
    return defaultTypes;
  }

  /** Whether it has an instance that neither its class's module nor its key's leads to. */
  boolean hasStrays() {
    return hasStrays;
  }

  private boolean isStray(Name owner, @Nullable Name key) {
    return !owner.module().equals(module) && (key == null || !key.module().equals(module));
  }
}
