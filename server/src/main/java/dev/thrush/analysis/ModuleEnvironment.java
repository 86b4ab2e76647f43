package dev.thrush.analysis;

import dev.thrush.scope.ModuleScope;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.CompleteSet;
import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.InstanceIndex;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The environment inside a module: its own definitions over those of its imports.
 *
 * @param filter which of its own definitions count, if not all do
 */
record ModuleEnvironment(
    ModuleScope scope,
    DefinitionTable table,
    ImportClosure imports,
    boolean hidesInstances,
    @Nullable Predicate<Object> filter)
    implements Environment {

  ModuleEnvironment withTable(DefinitionTable other) {
    return new ModuleEnvironment(scope, other, imports, hidesInstances, filter);
  }

  ModuleEnvironment restrictedTo(Predicate<Object> visible) {
    return new ModuleEnvironment(scope, table, imports, hidesInstances, visible);
  }

  @Override
  public @Nullable Entity entity(Name name) {
    return name.module().equals(scope.module())
        ? ifVisible(table.entity(name))
        : imports.entity(name);
  }

  @Override
  public List<ClassInstance> instances(Name className, @Nullable Name key) {
    return joined(imports.instances(className, key), table.instances().find(className, key));
  }

  @Override
  public List<FamilyInstance> familyInstances(Name family, @Nullable Name key) {
    return joined(imports.familyInstances(family, key), table.familyInstances().find(family, key));
  }

  @Override
  public List<CompleteSet> completeSets(Name pattern) {
    return joined(imports.completeSets(pattern), table.completeSets().find(pattern, null));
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
    return ifVisible(table.defaultTypes());
  }

  private <T> @Nullable T ifVisible(@Nullable T own) {
    return own == null || filter == null || filter.test(own) ? own : null;
  }

  private <T> List<T> joined(List<T> imported, List<T> own) {
    if (filter == null || own.isEmpty()) {
      return InstanceIndex.joined(imported, own);
    }
    List<T> visible = new ArrayList<>(own);
    visible.removeIf(filter.negate());
    return InstanceIndex.joined(imported, visible);
  }
}
