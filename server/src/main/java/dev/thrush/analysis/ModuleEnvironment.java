package dev.thrush.analysis;

import dev.thrush.scope.ModuleScope;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.CompleteSet;
import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.InstanceIndex;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The environment inside a module: its own definitions over those of its imports. */
record ModuleEnvironment(
    ModuleScope scope, DefinitionTable table, ImportClosure imports, boolean hidesInstances)
    implements Environment {

  boolean isInWorkspace(ModuleId module) {
    return module.equals(scope.module()) || imports.module(module) != null;
  }

  @Override
  public @Nullable Entity entity(Name name) {
    return name.module().equals(scope.module()) ? table.entity(name) : imports.entity(name);
  }

  @Override
  public List<ClassInstance> instances(Name className, @Nullable Name key) {
    return InstanceIndex.joined(
        imports.instances(className, key), table.instances().find(className, key));
  }

  @Override
  public List<FamilyInstance> familyInstances(Name family, @Nullable Name key) {
    return InstanceIndex.joined(
        imports.familyInstances(family, key), table.familyInstances().find(family, key));
  }

  @Override
  public List<CompleteSet> completeSets(Name pattern) {
    return InstanceIndex.joined(
        imports.completeSets(pattern), table.completeSets().find(pattern, null));
  }

  @Override
  public boolean mayHideInstances() {
    return hidesInstances;
  }

  @Override
  public boolean isInScope(Name name) {
    return scope.isInScope(name);
  }

  @Override
  public @Nullable List<Type> defaultTypes() {
    return table.defaultTypes();
  }
}
