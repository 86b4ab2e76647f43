package dev.thrush.analysis;

import static java.util.Objects.requireNonNull;

import dev.thrush.project.Component;
import dev.thrush.project.Disk;
import dev.thrush.project.ProjectProblem;
import dev.thrush.project.Projects;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.GeneralCode;
import dev.thrush.source.Anchor;
import dev.thrush.source.SourceText;
import dev.thrush.source.Span;
import dev.thrush.source.TextEdit;
import dev.thrush.types.ModuleId;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A revision, as seen by one piece of work that may be cancelled. */
record RevisionSnapshot(Revision revision, Job job) implements Snapshot {
  private static final Span START = new Span(Anchor.FILE, 0, 0);
  private static final SourceText NO_TEXT = SourceText.of("");
  private static final List<String> PREPROCESSED = List.of(".hsc", ".chs", ".x", ".y");

  @Override
  public @Nullable ModuleView view(Path file) {
    ModuleAnalysis analysis = Layout.isProjectFile(file) ? null : revision.node(file).analysis(job);
    if (analysis == null) {
      return null;
    }
    revision.keep(file, analysis);
    return new AnalysisView(this, file, analysis);
  }

  @Override
  public @Nullable ModuleView view(ModuleId module) {
    for (Path file : revision.memory().filesOf(module)) {
      ModuleView view = view(file);
      if (view != null && view.id().equals(module)) {
        return view;
      }
    }
    return null;
  }

  @Override
  public FileFindings findings(Path file) {
    return findings(file, Set.of());
  }

  @Override
  public List<FileFindings> findings(List<Path> files) {
    List<ModuleNode> roots = new ArrayList<>();
    for (Path file : files) {
      roots.add(revision.node(file));
    }
    job.workers().forEach(roots.size(), index -> roots.get(index).importKeys(job));
    Set<ModuleNode> imported = new HashSet<>();
    Set<ModuleNode> ordered = new LinkedHashSet<>(revision.graph().place(roots, job));
    ordered.addAll(roots);
    for (ModuleNode node : ordered) {
      imported.addAll(node.importedNodes(job).values());
    }
    List<ModuleNode> order = List.copyOf(ordered);
    Set<Path> wanted = Set.copyOf(files);
    Map<Path, FileFindings> found = new ConcurrentHashMap<>();
    job.workers()
        .forEach(
            order.size(),
            index -> {
              ModuleNode node = order.get(index);
              if (wanted.contains(node.file())) {
                found.put(node.file(), findings(node.file(), imported));
              } else {
                node.summary(job);
              }
            });
    List<FileFindings> results = new ArrayList<>();
    Set<ImportCycle> reported = new HashSet<>();
    for (Path file : files) {
      FileFindings own = requireNonNull(found.get(file));
      results.add(
          new FileFindings(file, own.text(), ImportCycle.withoutRepeats(own.findings(), reported)));
    }
    return results;
  }

  @Override
  public List<Path> files() {
    return revision.layout().sourceFiles();
  }

  @Override
  public List<Path> openFiles() {
    return List.copyOf(new TreeSet<>(revision.openFiles()));
  }

  @Override
  public List<Path> faultyProjectFiles() {
    Set<Path> files = new TreeSet<>();
    for (ProjectProblem problem : revision.layout().projects().problems()) {
      files.add(problem.file());
    }
    return List.copyOf(files);
  }

  @Override
  public @Nullable String obstacleOf(Path file) {
    return revision.sourceOf(file) == null
            && revision.obstacleOf(file) instanceof Disk.Contents.Unreadable unreadable
        ? unreadable.reason()
        : null;
  }

  @Override
  public Component componentOf(Path file) {
    return revision.layout().settingsOf(file).component();
  }

  @Override
  public Snapshot withEdits(Path file, List<TextEdit> edits) {
    return new RevisionSnapshot(revision.fork(file, edits), job);
  }

  @Override
  public Snapshot cancelledBy(Cancellation cancellation) {
    return new RevisionSnapshot(revision, new Job(job.workers(), job.work(), cancellation));
  }

  @Override
  public boolean isCancelled() {
    return job.cancellation().isRequested();
  }

  /**
   * @param awaited modules that others are waiting for, whose interfaces come before their bodies
   */
  private FileFindings findings(Path file, Set<ModuleNode> awaited) {
    if (Layout.isProjectFile(file)) {
      return projectFindings(file);
    }
    Source source = revision.sourceOf(file);
    if (source == null) {
      return revision.obstacleOf(file) instanceof Disk.Contents.TooLarge large
          ? single(file, NO_TEXT, Diagnostic.of(GeneralCode.LIMIT_REACHED, START, large.reason()))
          : new FileFindings(file, NO_TEXT, List.of());
    }
    for (String suffix : PREPROCESSED) {
      if (file.toString().endsWith(suffix)) {
        String reason = "a `" + suffix + "` file needs a preprocessor, and Thrush runs none";
        return single(file, source.text(), Diagnostic.of(GeneralCode.UNCHECKED, START, reason));
      }
    }
    try {
      if (componentOf(file).libraries().interfaceFileAt(file) != null) {
        return new FileFindings(file, source.text(), List.of());
      }
      ModuleNode node = revision.node(file);
      ModuleAnalysis analysis = requireNonNull(node.analysis(job));
      if (awaited.contains(node)) {
        node.summary(job);
      }
      return new FileFindings(file, source.text(), analysis.findings(job));
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | StackOverflowError | AssertionError | OutOfMemoryError failure) {
      Faults.log("checking " + file, failure);
      return single(file, source.text(), Faults.hint(START, failure));
    }
  }

  private FileFindings projectFindings(Path file) {
    Projects projects = revision.layout().projects();
    // Asking for any file beside it is what makes a project file be read.
    projects.componentOf(file);
    SourceText text = NO_TEXT;
    List<Finding> findings = new ArrayList<>();
    for (ProjectProblem problem : projects.problems()) {
      if (problem.file().equals(file)) {
        text = problem.text();
        findings.add(Findings.inFile(problem.diagnostic()));
      }
    }
    return new FileFindings(file, text, findings);
  }

  private static FileFindings single(Path file, SourceText text, Diagnostic diagnostic) {
    return new FileFindings(file, text, List.of(Findings.inFile(diagnostic)));
  }
}
