package dev.thrush.scope;

import dev.thrush.report.Code;
import dev.thrush.report.Detail;
import dev.thrush.types.ModuleExports;
import java.util.List;

/** What became of the search for the module that an import names. */
public sealed interface ImportedModule {
  record Found(ModuleExports exports) implements ImportedModule {}

  /** A module that may well exist. The reason is the text of an {@code unchecked} hint. */
  record Unknown(String reason) implements ImportedModule {}

  /** A module that cannot be imported: one error at the import, and none for its names. */
  record Missing(Code code, String message, List<String> notes, Detail detail)
      implements ImportedModule {}
}
