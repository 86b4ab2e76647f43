package dev.thrush.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.thrush.project.Component;
import dev.thrush.project.ModuleLocation;
import dev.thrush.report.Code;
import dev.thrush.report.Detail;
import dev.thrush.report.ImportCode;
import dev.thrush.scope.ImportedModule;
import dev.thrush.syntax.tree.Import;
import dev.thrush.types.ModuleId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a module's imports lead to in one revision.
 *
 * @param dependencies the numbers of the files that they depend on; absent if a cycle is among them
 */
record ResolvedImports(
    Map<ImportKey, ImportedModule> targets,
    ImportClosure.Direct direct,
    @Nullable BitSet dependencies) {

  /** Finds each import, checking the interfaces of the workspace's modules as needed. */
  static ResolvedImports of(ModuleNode importer, Job job) {
    Revision revision = importer.revision();
    Component component = revision.layout().settingsOf(importer.file()).component();
    ImportCycle cycle = revision.graph().cycleOf(importer, job);
    Map<ImportKey, ImportedModule> targets = new LinkedHashMap<>();
    List<ModuleInterface> workspace = new ArrayList<>();
    List<ModuleId> library = new ArrayList<>();
    var dependencies = new BitSet();
    boolean acyclic = cycle == ImportCycle.NONE;
    boolean incomplete = false;
    for (ImportKey key : importer.importKeys(job)) {
      ImportedModule target =
          switch (revision.layout().locate(component, key)) {
            case ModuleLocation.Unknown unknown -> new ImportedModule.Unknown(unknown.reason());
            case ModuleLocation.Missing missing -> missing(missing.code(), missing.message());
            case ModuleLocation.Library found -> {
              library.add(found.exports().module());
              yield new ImportedModule.Found(found.exports());
            }
            case ModuleLocation.Source source -> {
              ModuleNode node = revision.node(source.file());
              if (cycle.files().contains(node.file())) {
                yield cycle.errorAt(importer, key.module(), node, job);
              }
              Summary summary = node.summary(job);
              BitSet inherited = summary.dependencies();
              acyclic &= inherited != null;
              dependencies.or(requireNonNullElse(inherited, dependencies));
              ImportedModule outcome = targetOf(key, summary);
              if (outcome instanceof ImportedModule.Found) {
                workspace.add(requireNonNull(summary.result()));
              }
              yield outcome;
            }
          };
      incomplete |= !(target instanceof ImportedModule.Found);
      targets.put(key, target);
    }
    dependencies.set(revision.memory().files().numberOf(importer.file()));
    var direct = new ImportClosure.Direct(workspace, library, component.libraries(), incomplete);
    return new ResolvedImports(targets, direct, acyclic ? dependencies : null);
  }

  ImportedModule find(Import from) {
    ImportKey key = ImportKey.of(from);
    ImportedModule target = targets.get(targets.containsKey(key) ? key : key.real());
    return target != null
        ? target
        : new ImportedModule.Unknown(
            "an import that stands among the declarations is not followed");
  }

  /** The closure of these imports, which is an earlier one if that is made of the same. */
  ImportClosure closure(ModuleId module, Memory memory, List<@Nullable ImportClosure> earlier) {
    for (ImportClosure candidate : earlier) {
      if (candidate != null && candidate.isFor(module, direct)) {
        return candidate;
      }
    }
    return new ImportClosure(module, direct, memory.slots());
  }

  private static ImportedModule targetOf(ImportKey key, Summary summary) {
    return switch (summary.outcome()) {
      case Summary.Unavailable unavailable ->
          new ImportedModule.Unknown("`" + key.module() + "` " + unavailable.reason());
      case Summary.Checked checked -> {
        ModuleInterface found = checked.result();
        yield found.id().name().equals(key.module())
            ? new ImportedModule.Found(found.exports())
            : missing(
                ImportCode.MISNAMED_MODULE,
                "the file `%s` holds the module `%s`, not `%s`"
                    .formatted(found.file().getFileName(), found.id().name(), key.module()));
      }
    };
  }

  private static ImportedModule missing(Code code, String message) {
    return new ImportedModule.Missing(code, message, List.of(), Detail.NONE);
  }
}
