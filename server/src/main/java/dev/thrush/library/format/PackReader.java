package dev.thrush.library.format;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.types.ClassInstance;
import dev.thrush.types.CompleteSet;
import dev.thrush.types.Export;
import dev.thrush.types.FamilyInstance;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Answers questions from one pack. Each decodes only the records that it needs. */
public final class PackReader {
  private final Pack pack;
  private final Heads heads;
  private final @Nullable Object[] parts;
  private final Map<Integer, ClassInstance> instances = new ConcurrentHashMap<>();
  private final Map<Integer, FamilyInstance> familyInstances = new ConcurrentHashMap<>();

  public PackReader(Pack pack, Heads heads) {
    this.pack = pack;
    this.heads = heads;
    this.parts = new Object[pack.partCount()];
  }

  public @Nullable ModuleExports exports(ModuleId module) {
    Cursor cursor = moduleRecord(module.name());
    if (cursor == null) {
      return null;
    }
    for (int left = cursor.count(); left > 0; left--) {
      cursor.number();
    }
    String deprecation = cursor.flag() ? cursor.text() : null;
    Export[] exports = new Export[cursor.count()];
    for (int index = 0; index < exports.length; index++) {
      exports[index] = cursor.export();
    }
    return new ModuleExports(module, List.of(exports), ModuleExports.Extent.COMPLETE, deprecation);
  }

  /** The modules whose orphan instances an import of this one makes visible. */
  public List<ModuleId> orphanModules(String moduleName) {
    Cursor cursor = moduleRecord(moduleName);
    List<ModuleId> modules = new ArrayList<>();
    if (cursor != null) {
      for (int left = cursor.count(); left > 0; left--) {
        modules.add(cursor.module());
      }
    }
    return modules;
  }

  /** The names that a module defines. */
  public List<Name> contents(ModuleId module) {
    for (int offset : pack.find(Pack.Section.CONTENTS, module.name())) {
      Cursor cursor = at(offset);
      if (cursor.module().equals(module)) {
        return cursor.names();
      }
    }
    return List.of();
  }

  /** Decodes an entity anew. */
  public @Nullable Declared declared(Name name) {
    for (int offset : pack.find(Pack.Section.ENTITIES, name.text())) {
      Cursor cursor = at(offset);
      Name stored = cursor.name();
      if (stored.equals(name)) {
        return new EntityReader(cursor, stored).declared();
      }
    }
    return null;
  }

  /** False only if the pack has no instance of a class. */
  public boolean mayHaveInstancesOf(Name className) {
    return pack.has(Pack.Section.INSTANCES, className.text());
  }

  /** Adds what {@link Environment#instances} asks for, with the orphans of these modules only. */
  public void addInstances(
      Name className, @Nullable Name key, Set<ModuleId> orphanModules, List<ClassInstance> found) {
    for (int offset : candidates(Pack.Section.INSTANCES, className, key)) {
      Cursor cursor = at(offset);
      if (!cursor.name().equals(className)) {
        continue;
      }
      ModuleId module = cursor.module();
      if (cursor.flag() && !orphanModules.contains(module)) {
        continue;
      }
      ClassInstance instance = instances.get(offset);
      if (instance == null) {
        instance = new EntityReader(cursor, className).classInstance(module);
        instance = requireNonNullElse(instances.putIfAbsent(offset, instance), instance);
      }
      if (key == null || fits(instance.key(), key)) {
        found.add(instance);
      }
    }
  }

  /** Adds what {@link Environment#familyInstances} asks for. */
  public void addFamilyInstances(Name family, @Nullable Name key, List<FamilyInstance> found) {
    for (int offset : candidates(Pack.Section.FAMILY_INSTANCES, family, key)) {
      Cursor cursor = at(offset);
      if (!cursor.name().equals(family)) {
        continue;
      }
      FamilyInstance instance = familyInstances.get(offset);
      if (instance == null) {
        instance = new EntityReader(cursor, family).familyInstance(cursor.module());
        instance = requireNonNullElse(familyInstances.putIfAbsent(offset, instance), instance);
      }
      if (key == null || fits(instance.key(), key)) {
        found.add(instance);
      }
    }
  }

  public void addCompleteSets(Name pattern, List<CompleteSet> found) {
    for (int offset : pack.find(Pack.Section.COMPLETE_SETS, pattern.text())) {
      Cursor cursor = at(offset);
      if (cursor.name().equals(pattern)) {
        found.add(new CompleteSet(cursor.names(), cursor.optionalName()));
      }
    }
  }

  public @Nullable String documentation(Name name) {
    for (int offset : pack.find(Pack.Section.DOCUMENTATION, name.text(), "")) {
      Cursor cursor = at(offset);
      if (cursor.name().equals(name)) {
        return cursor.text();
      }
    }
    return null;
  }

  public @Nullable String moduleDocumentation(String moduleName) {
    Cursor cursor = after(moduleName, pack.find(Pack.Section.DOCUMENTATION, moduleName, "module"));
    return cursor == null ? null : cursor.text();
  }

  private @Nullable Cursor moduleRecord(String moduleName) {
    return after(moduleName, pack.find(Pack.Section.EXPORTS, moduleName));
  }

  private @Nullable Cursor after(String text, int[] offsets) {
    for (int offset : offsets) {
      Cursor cursor = at(offset);
      if (cursor.text().equals(text)) {
        return cursor;
      }
    }
    return null;
  }

  private int[] candidates(Pack.Section section, Name subject, @Nullable Name key) {
    if (key == null) {
      return pack.find(section, subject.text());
    }
    int[] keyed = pack.find(section, subject.text(), key.text());
    int[] keyless = pack.find(section, subject.text(), "");
    if (keyless.length == 0 || key.text().hashCode() == 0) {
      return keyed;
    }
    int[] both = Arrays.copyOf(keyed, keyed.length + keyless.length);
    System.arraycopy(keyless, 0, both, keyed.length, keyless.length);
    return both;
  }

  private static boolean fits(@Nullable Name own, Name wanted) {
    return own == null || own.equals(wanted);
  }

  private Cursor at(int offset) {
    return new Cursor(pack, parts, heads, offset);
  }
}
