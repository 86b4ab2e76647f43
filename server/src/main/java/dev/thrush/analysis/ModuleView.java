package dev.thrush.analysis;

import dev.thrush.check.constraint.TypeTable;
import dev.thrush.library.Libraries;
import dev.thrush.project.Component;
import dev.thrush.report.WarningFlags;
import dev.thrush.scope.ModuleScope;
import dev.thrush.scope.ResolvedDeclaration;
import dev.thrush.scope.ResolvedModule;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.syntax.tree.Import;
import dev.thrush.types.Environment;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.ModuleId;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One module in a snapshot. The trees of a file that is not open last only as long as a view of it
 * is held, so keep the view while its nodes are in use.
 */
public interface ModuleView {
  Snapshot snapshot();

  Path path();

  ModuleId id();

  Component component();

  ParsedModule parsed();

  /** The module's names; asking for them checks none of its declarations. */
  ResolvedModule names();

  WarningFlags warnings();

  /** All that the module and its imports define. */
  Environment environment();

  /** Every type inside a top-level declaration, found on demand. */
  TypeTable types(Declaration declaration);

  /** What there is to show, in source order. */
  List<Finding> diagnostics();

  /** The workspace module that an import leads to. */
  @Nullable ModuleView imported(Import from);

  /** The workspace module, this one or one that it depends on, that a name's module means here. */
  @Nullable ModuleView definerOf(ModuleId module);

  /** What an import of this module name would find, whether or not the file has one. */
  @Nullable ModuleExports exportsOf(String moduleName);

  default Libraries libraries() {
    return component().libraries();
  }

  default ModuleScope scope() {
    return names().scope();
  }

  default ResolvedDeclaration resolved(Declaration declaration) {
    return names().resolved(declaration);
  }
}
