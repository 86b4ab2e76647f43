package dev.thrush.project;

import dev.thrush.report.Code;
import dev.thrush.types.ModuleExports;
import java.nio.file.Path;

/** Where an imported module is. */
public sealed interface ModuleLocation {
  /** A module of the workspace; {@link Projects#componentOf} gives its unit. */
  record Source(Path file) implements ModuleLocation {}

  record Library(ModuleExports exports) implements ModuleLocation {}

  /** It may well exist. The reason is the whole message of an {@code unchecked} hint. */
  record Unknown(String reason) implements ModuleLocation {}

  /** GHC would refuse the import, with an error of this code. */
  record Missing(Code code, String message) implements ModuleLocation {}
}
