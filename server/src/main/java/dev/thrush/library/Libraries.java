package dev.thrush.library;

import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A consistent set of packages. The same question always gets the very same objects. */
public final class Libraries {
  private Libraries() {}

  /** The packages in the jar. Keep the result: it holds what has been decoded. */
  public static Libraries bundled() {
    return new Libraries();
  }

  /** The exports of the module that an import of this name finds when no project limits it. */
  public @Nullable ModuleExports exports(String moduleName) {
    return null;
  }

  public @Nullable ModuleExports exports(ModuleId module) {
    return null;
  }

  /** The entity of a library's name, exported or not. Built-in syntax is included. */
  public @Nullable Entity entity(Name name) {
    return Builtins.entity(name);
  }

  /** The instances that a module sees if it imports these, directly or through the workspace. */
  public LibraryInstances instancesThrough(Set<ModuleId> imported) {
    return new LibraryInstances();
  }

  /** A name's Haddock markup, without comment markers, or else a summary if Thrush has one. */
  public @Nullable String documentation(Name name) {
    return null;
  }

  public @Nullable String documentation(ModuleId module) {
    return null;
  }

  /** The module's real source, if it is on this machine. */
  public @Nullable Path sourceOf(ModuleId module) {
    return null;
  }

  /** A listing of the module, written to a read-only file; {@link Name#module} has each name's. */
  public @Nullable InterfaceFile interfaceFile(ModuleId module) {
    return null;
  }

  /** The listing that {@link #interfaceFile} puts at this path, if it is one. */
  public @Nullable InterfaceFile interfaceFileAt(Path file) {
    return null;
  }
}
