package dev.thrush.analysis;

import dev.thrush.check.constraint.TypeTable;
import dev.thrush.check.task.Task;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.GeneralCode;
import dev.thrush.report.WarningFlags;
import dev.thrush.scope.ResolvedModule;
import dev.thrush.syntax.DeclarationDiff;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.InstanceIndex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One version of a module under one set of imports: its trees, and the checks made on demand. It
 * takes what it can from the version before, and never refers to that version itself.
 */
final class ModuleAnalysis {
  private final Source source;
  private final ParsedModule parsed;
  private final ResolvedModule names;
  private final ImportClosure imports;
  private final List<String> options;
  private final WarningFlags warnings;
  private final BodyChecks bodies;
  private final TypeTables types = new TypeTables();
  private volatile @Nullable CheckedInterface checked;
  private volatile @Nullable CheckedInterface inherited;
  private volatile @Nullable InterfacePatch patch;
  private volatile @Nullable List<Finding> findings;

  /**
   * @param options GHC's options from the project and the user, before the file's own
   */
  ModuleAnalysis(
      Source source,
      ParsedModule parsed,
      ResolvedModule names,
      ImportClosure imports,
      List<String> options,
      @Nullable ModuleAnalysis earlier) {
    this.source = source;
    this.parsed = parsed;
    this.names = names;
    this.imports = imports;
    this.options = InstanceIndex.joined(options, parsed.ghcOptions());
    this.warnings =
        earlier != null && earlier.options.equals(this.options)
            ? earlier.warnings
            : WarningFlags.of(this.options);
    if (earlier == null || !checksAlike(earlier)) {
      this.bodies = new BodyChecks(parsed.declarations());
      return;
    }
    DeclarationDiff diff = parsed.changesSince(earlier.parsed);
    this.bodies = earlier.bodies.carriedTo(parsed.declarations(), diff);
    CheckedInterface older = earlier.inherited;
    CheckedInterface latest = earlier.checked;
    this.inherited = latest != null ? latest : older;
    if (latest != null && diff.oldEnd() == diff.newEnd() && hasSurroundingsOf(earlier)) {
      this.patch = new InterfacePatch(earlier.parsed, latest, diff);
    }
  }

  Source source() {
    return source;
  }

  ParsedModule parsed() {
    return parsed;
  }

  ResolvedModule names() {
    return names;
  }

  ImportClosure imports() {
    return imports;
  }

  WarningFlags warnings() {
    return warnings;
  }

  CheckedInterface checkedInterface(Job job) {
    CheckedInterface known = checked;
    if (known != null) {
      return known;
    }
    synchronized (this) {
      known = checked;
      if (known == null) {
        InterfacePatch shortWay = patch;
        Checker checker = checkerFor(job);
        known =
            shortWay == null
                ? new InterfaceChecker(checker, imports, inherited).check()
                : shortWay.apply(
                    checker, done -> new InterfaceChecker(checker, imports, done).check());
        checked = known;
        inherited = null;
        patch = null;
      }
      return known;
    }
  }

  List<Finding> findings(Job job) {
    List<Finding> known = findings;
    if (known != null) {
      return known;
    }
    Checker checker = checkerFor(job);
    CheckedInterface defined = checkedInterface(job);
    List<Diagnostic> fromBodies = bodies.diagnostics(checker, defined, job.workers());
    List<Diagnostic> all = new ArrayList<>(source.encodingErrors(parsed));
    all.addAll(parsed.diagnostics());
    all.addAll(names.moduleDiagnostics(warnings));
    all.addAll(defined.diagnostics());
    all.addAll(fromBodies);
    if (warnings.hasPlugin()) {
      String reason =
          "this module has a compiler plugin, which Thrush never runs, so missing instances and unsolved equations are not reported";
      all.add(Diagnostic.of(GeneralCode.UNCHECKED, parsed.header().span().atStart(), reason));
    }
    Task.Main main = checker.plan().entryPoint();
    if (main != null && !defined.includesMain()) {
      all.addAll(checker.check(main, defined.environment()).diagnostics());
    }
    all.replaceAll(names::explained);
    known = Findings.place(all, parsed, warnings);
    findings = known;
    return known;
  }

  TypeTable types(Declaration declaration, Job job) {
    return types.of(declaration, checkerFor(job), checkedInterface(job));
  }

  /** Whether this has all the inputs of an earlier analysis, which may then stand for it. */
  boolean repeats(ModuleAnalysis earlier) {
    return earlier.source == source
        && earlier.parsed == parsed
        && earlier.imports == imports
        && earlier.warnings == warnings
        && earlier.names.scope() == names.scope();
  }

  private Checker checkerFor(Job job) {
    return new Checker(parsed, names, warnings, job.work(), job.cancellation());
  }

  /** Whether the inputs that no task records are unchanged. */
  private boolean checksAlike(ModuleAnalysis earlier) {
    return earlier.imports.libraries() == imports.libraries()
        && earlier.warnings.equals(warnings)
        && earlier.parsed.language().equals(parsed.language())
        && earlier.names.scope().module().equals(names.scope().module());
  }

  private boolean hasSurroundingsOf(ModuleAnalysis earlier) {
    return earlier.imports == imports
        && earlier.names.scope() == names.scope()
        && earlier.parsed.isIncomplete() == parsed.isIncomplete();
  }
}
