package dev.thrush.analysis;

import dev.thrush.types.ModuleExports;
import dev.thrush.types.ModuleId;
import java.nio.file.Path;

/**
 * All that a workspace module offers its importers. It holds no syntax, and it stays the same
 * object while neither its definitions nor those of its imports change.
 *
 * @param slot its module's number in {@link ModuleSet}s
 * @param boot whether it comes from an hs-boot file
 * @param hidesInstances whether it or an import may have instances that are not known
 */
record ModuleInterface(
    Path file,
    int slot,
    boolean boot,
    ModuleExports exports,
    DefinitionTable table,
    ImportClosure imports,
    boolean hidesInstances) {

  ModuleId id() {
    return exports.module();
  }

  ModuleInterface withImports(ImportClosure newImports) {
    return new ModuleInterface(file, slot, boot, exports, table, newImports, hidesInstances);
  }
}
