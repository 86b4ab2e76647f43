package dev.thrush.analysis;

import static java.util.Objects.requireNonNull;

import dev.thrush.project.Component;
import dev.thrush.project.ModuleLocation;
import dev.thrush.scope.ResolvedModule;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Import;
import dev.thrush.types.ModuleId;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One file in one revision. Each stage is computed once, by the first thread to ask, under a lock
 * of its own. Locks are taken along imports and cycles are cut, so there is no deadlock.
 */
final class ModuleNode {
  private final Revision revision;
  private final Path file;
  private final Object parsing = new Object();
  private final Object analysing = new Object();
  private final Object summarising = new Object();
  private volatile @Nullable List<ImportKey> importKeys;
  private volatile @Nullable Summary summary;
  private volatile WeakReference<@Nullable ModuleAnalysis> analysis = new WeakReference<>(null);

  /** Held from parsing until there is an analysis to hold it. */
  private volatile @Nullable Parse parse;

  /** Keeps an open file's analysis for as long as the revision. */
  private volatile @Nullable ModuleAnalysis pinned;

  /** The trees, and the version that they were made from. */
  private record Parse(ParsedModule parsed, @Nullable ModuleAnalysis earlier) {}

  ModuleNode(Revision revision, Path file) {
    this.revision = revision;
    this.file = file;
  }

  Revision revision() {
    return revision;
  }

  Path file() {
    return file;
  }

  @Nullable Summary knownSummary() {
    return summary;
  }

  @Nullable ModuleAnalysis knownAnalysis() {
    ModuleAnalysis open = pinned;
    return open != null ? open : analysis.get();
  }

  /** The summary, if it is known or an earlier one is sure to hold. */
  @Nullable Summary vouchedSummary() {
    if (summary == null) {
      Summary earlier = revision.earlierSummaryOf(file);
      if (earlier != null && revision.vouchesFor(earlier)) {
        summary = earlier;
      }
    }
    return summary;
  }

  /** What the file imports, with no repeats; nothing if it cannot be read. */
  List<ImportKey> importKeys(Job job) {
    List<ImportKey> known = importKeys;
    if (known == null) {
      Source source = revision.sourceOf(file);
      known = source == null ? List.of() : readImports(source, job);
      importKeys = known;
    }
    return known;
  }

  /** The imports that lead to other files of the workspace. */
  Map<ImportKey, ModuleNode> importedNodes(Job job) {
    Map<ImportKey, ModuleNode> nodes = new LinkedHashMap<>();
    Component component = settings().component();
    for (ImportKey key : importKeys(job)) {
      if (revision.layout().locate(component, key) instanceof ModuleLocation.Source source) {
        nodes.put(key, revision.node(source.file()));
      }
    }
    return nodes;
  }

  /** The module's trees and names, unless its file cannot be read. */
  @Nullable ModuleAnalysis analysis(Job job) {
    ModuleAnalysis known = knownAnalysis();
    Source source = known != null ? null : revision.sourceOf(file);
    if (source == null) {
      return known;
    }
    Parse parsed = parse(source, job);
    summariseImports(job);
    return analyse(source, parsed, ResolvedImports.of(this, job), job);
  }

  Summary summary(Job job) {
    Summary known = vouchedSummary();
    if (known != null) {
      return known;
    }
    synchronized (summarising) {
      known = summary;
      if (known == null) {
        known = new Summariser(this, job).summarise();
        revision.keep(file, known);
        summary = known;
      }
      return known;
    }
  }

  Layout.FileSettings settings() {
    return revision.layout().settingsOf(file);
  }

  /** The earlier summary, if it was made from this very text under the same settings. */
  @Nullable Summary earlierSummaryOf(Source source) {
    Summary earlier = revision.earlierSummaryOf(file);
    Summary.Inputs inputs = earlier == null ? null : earlier.inputs();
    return inputs != null && inputs.source() == source && inputs.settings().sameAs(settings())
        ? earlier
        : null;
  }

  private List<ImportKey> readImports(Source source, Job job) {
    Summary earlier = earlierSummaryOf(source);
    if (earlier != null) {
      return List.copyOf(requireNonNull(earlier.inputs()).targets().keySet());
    }
    Set<ImportKey> keys = new LinkedHashSet<>();
    try {
      List<Import> imports =
          parse != null || revision.mayParseAhead(file, source)
              ? null
              : source.importsInHeader(settings().parsing());
      if (imports == null) {
        imports = ResolvedModule.importsOf(parse(source, job).parsed());
      }
      for (Import from : imports) {
        keys.add(ImportKey.of(from));
      }
      // As in GHC, a module that is also imported for real stands in for its boot file.
      keys.removeIf(key -> key.boot() && keys.contains(key.real()));
    } catch (RuntimeException | StackOverflowError failure) {
      // The module itself will show the fault; its importers go on without it.
      Faults.log("reading the imports of " + file, failure);
    }
    return List.copyOf(keys);
  }

  private Parse parse(Source source, Job job) {
    synchronized (parsing) {
      Parse known = parse;
      if (known == null) {
        ModuleAnalysis current = knownAnalysis();
        ModuleAnalysis earlier = current != null ? current : revision.earlierAnalysisOf(file);
        known = new Parse(source.parse(settings().parsing(), earlier, job.work()), earlier);
        parse = current == null ? known : null;
      }
      return known;
    }
  }

  /** Shares out the imports that need work, which asking for them in turn would not. */
  private void summariseImports(Job job) {
    if (!revision.graph().isPlaced(this)) {
      List<ModuleNode> needed = new ArrayList<>(revision.graph().place(List.of(this), job));
      needed.remove(this);
      job.workers().forEach(needed.size(), index -> needed.get(index).summary(job));
    }
  }

  private ModuleAnalysis analyse(Source source, Parse parsed, ResolvedImports imports, Job job) {
    synchronized (analysing) {
      ModuleAnalysis known = knownAnalysis();
      if (known == null) {
        known = derive(source, parsed, imports, job);
        analysis = new WeakReference<>(known);
        if (revision.openFiles().contains(file)) {
          pinned = known;
          revision.keep(file, known);
        }
      }
      parse = null;
      return known;
    }
  }

  private ModuleAnalysis derive(Source source, Parse trees, ResolvedImports imports, Job job) {
    job.checkCancelled();
    job.work().add(Work.Unit.VISITED_MODULES, 1);
    ParsedModule parsed = trees.parsed();
    ModuleAnalysis earlier = trees.earlier();
    var id = new ModuleId(settings().component().unit(), parsed.header().moduleName());
    ResolvedModule names =
        ResolvedModule.resolve(id, parsed, imports::find, earlier == null ? null : earlier.names());
    Summary summarised = revision.earlierSummaryOf(file);
    ModuleInterface offered = summarised == null ? null : summarised.result();
    ImportClosure closure =
        imports.closure(
            id,
            revision.memory(),
            Arrays.asList(
                earlier == null ? null : earlier.imports(),
                offered == null ? null : offered.imports()));
    var derived = new ModuleAnalysis(source, parsed, names, closure, settings().options(), earlier);
    return earlier != null && derived.repeats(earlier) ? earlier : derived;
  }
}
