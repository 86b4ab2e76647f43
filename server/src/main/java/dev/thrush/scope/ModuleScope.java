package dev.thrush.scope;

import dev.thrush.syntax.tree.Import;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The global names that a module sees and those that it offers. It holds no position outside the
 * header, so it stays the same object until the header, an import or a definition changes.
 */
public abstract class ModuleScope {
  public abstract ModuleId module();

  /** The same object for as long as importers could not tell the difference. */
  public abstract ModuleExports exports();

  /** The imports, with the implicit one of the Prelude last. */
  public abstract List<Import> imports();

  public abstract ImportedModule imported(Import from);

  /** All that is in scope, under any qualifier or none. */
  public abstract List<ScopeEntry> entries();

  /** The entries with this spelling, in any namespace. */
  public abstract List<ScopeEntry> named(String text);

  public abstract @Nullable ScopeEntry entryOf(Name name);

  public abstract boolean isInScope(Name name);

  /** Whether a splice or an unknown module may define names and instances that are not listed. */
  public abstract boolean isOpen();

  /** The names in the import and export lists. */
  public abstract List<Occurrence> occurrences();
}
