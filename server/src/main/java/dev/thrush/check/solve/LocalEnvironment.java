package dev.thrush.check.solve;

import dev.thrush.types.Builtins;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.CompleteSet;
import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.InstanceIndex;
import dev.thrush.types.Name;
import dev.thrush.types.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An environment with what one task has defined so far laid over it. */
public final class LocalEnvironment implements Environment {

  private final Environment outer;
  private final Map<Name, Entity> entities = new HashMap<>();
  private final InstanceIndex<ClassInstance> instances = new InstanceIndex<>();
  private final InstanceIndex<FamilyInstance> familyInstances = new InstanceIndex<>();

  LocalEnvironment(Environment outer) {
    this.outer = outer;
  }

  public void define(Entity entity) {
    entities.put(entity.name(), entity);
  }

  public void add(ClassInstance instance) {
    instances.add(instance.className(), instance.key(), instance);
  }

  /** Takes back an instance that {@link #add} was given. */
  public void remove(ClassInstance instance) {
    instances.remove(instance.className(), instance.key(), instance);
  }

  public void add(FamilyInstance instance) {
    familyInstances.add(instance.family(), instance.key(), instance);
  }

  @Override
  public @Nullable Entity entity(Name name) {
    Entity entity = entities.get(name);
    if (entity == null) {
      entity = Builtins.entity(name);
      entity = entity == null ? outer.entity(name) : entity;
      if (entity != null) {
        entities.put(name, entity);
      }
    }
    return entity;
  }

  @Override
  public List<ClassInstance> instances(Name className, @Nullable Name key) {
    return InstanceIndex.joined(outer.instances(className, key), instances.find(className, key));
  }

  @Override
  public List<FamilyInstance> familyInstances(Name family, @Nullable Name key) {
    return InstanceIndex.joined(
        outer.familyInstances(family, key), familyInstances.find(family, key));
  }

  @Override
  public List<CompleteSet> completeSets(Name pattern) {
    return outer.completeSets(pattern);
  }

  @Override
  public boolean mayHideInstances() {
    return outer.mayHideInstances();
  }

  @Override
  public boolean isInScope(Name name) {
    return outer.isInScope(name);
  }

  @Override
  public @Nullable List<Type> defaultTypes() {
    return outer.defaultTypes();
  }
}
