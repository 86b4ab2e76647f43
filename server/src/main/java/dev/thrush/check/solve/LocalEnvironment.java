package dev.thrush.check.solve;

import dev.thrush.types.Builtins;
import dev.thrush.types.ClassInstance;
import dev.thrush.types.CompleteSet;
import dev.thrush.types.Entity;
import dev.thrush.types.Environment;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An environment with what one task has defined so far laid over it. */
public final class LocalEnvironment implements Environment {
  /** A key under which only the instances that fit every type are filed. */
  public static final Name NO_HEAD = Name.global(Builtins.PRIMITIVES, Namespace.TYPE, "_");

  private final Environment outer;
  private final Map<Name, Entity> entities = new HashMap<>();
  private final Map<Name, List<ClassInstance>> instances = new HashMap<>();
  private final List<FamilyInstance> familyInstances = new ArrayList<>();

  LocalEnvironment(Environment outer) {
    this.outer = outer;
  }

  public void define(Entity entity) {
    entities.put(entity.name(), entity);
  }

  public void add(ClassInstance instance) {
    instances.computeIfAbsent(instance.className(), name -> new ArrayList<>()).add(instance);
  }

  /** Takes back an instance that {@link #add} was given. */
  public void remove(ClassInstance instance) {
    List<ClassInstance> own = instances.get(instance.className());
    if (own != null) {
      own.removeIf(other -> other == instance);
    }
  }

  public void add(FamilyInstance instance) {
    familyInstances.add(instance);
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
    List<ClassInstance> found = outer.instances(className, key);
    List<ClassInstance> own = instances.get(className);
    if (own == null) {
      return found;
    }
    List<ClassInstance> all = new ArrayList<>(found);
    for (ClassInstance instance : own) {
      if (fits(instance.key(), key)) {
        all.add(instance);
      }
    }
    return all;
  }

  @Override
  public List<FamilyInstance> familyInstances(Name family, @Nullable Name key) {
    List<FamilyInstance> found = outer.familyInstances(family, key);
    if (familyInstances.isEmpty()) {
      return found;
    }
    List<FamilyInstance> all = new ArrayList<>(found);
    for (FamilyInstance instance : familyInstances) {
      if (instance.family().equals(family) && fits(instance.key(), key)) {
        all.add(instance);
      }
    }
    return all;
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

  private static boolean fits(@Nullable Name filed, @Nullable Name asked) {
    return filed == null || asked == null || filed.equals(asked);
  }
}
