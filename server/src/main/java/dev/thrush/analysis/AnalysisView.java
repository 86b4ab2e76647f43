package dev.thrush.analysis;

import dev.thrush.check.constraint.TypeTable;
import dev.thrush.project.Component;
import dev.thrush.project.ModuleLocation;
import dev.thrush.report.WarningFlags;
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

/** A module's analysis, as seen from one snapshot. */
record AnalysisView(RevisionSnapshot snapshot, Path path, ModuleAnalysis analysis)
    implements ModuleView {

  @Override
  public ModuleId id() {
    return analysis.names().scope().module();
  }

  @Override
  public Component component() {
    return snapshot.componentOf(path);
  }

  @Override
  public ParsedModule parsed() {
    return analysis.parsed();
  }

  @Override
  public ResolvedModule names() {
    return analysis.names();
  }

  @Override
  public WarningFlags warnings() {
    return analysis.warnings();
  }

  @Override
  public Environment environment() {
    return analysis.checkedInterface(snapshot.job()).environment();
  }

  @Override
  public TypeTable types(Declaration declaration) {
    return analysis.types(declaration, snapshot.job());
  }

  @Override
  public List<Finding> diagnostics() {
    return snapshot.findings(path).findings();
  }

  @Override
  public @Nullable ModuleView imported(Import from) {
    return locate(ImportKey.of(from)) instanceof ModuleLocation.Source source
        ? snapshot.view(source.file())
        : null;
  }

  @Override
  public @Nullable ModuleView definerOf(ModuleId module) {
    if (module.equals(id())) {
      return this;
    }
    ModuleInterface imported = analysis.imports().module(module);
    return imported == null ? null : snapshot.view(imported.file());
  }

  @Override
  public @Nullable ModuleExports exportsOf(String moduleName) {
    ModuleLocation location = locate(new ImportKey(moduleName, null, false));
    if (location instanceof ModuleLocation.Source source) {
      ModuleInterface found =
          snapshot.revision().node(source.file()).summary(snapshot.job()).result();
      return found == null ? null : found.exports();
    }
    return location instanceof ModuleLocation.Library library ? library.exports() : null;
  }

  private ModuleLocation locate(ImportKey key) {
    return snapshot.revision().layout().locate(component(), key);
  }
}
