package dev.thrush.analysis;

import static java.util.Objects.requireNonNull;

import dev.thrush.types.ModuleExports;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Makes a module's summary, and keeps as much of the earlier one as still holds. */
final class Summariser {
  private final ModuleNode node;
  private final Revision revision;
  private final Job job;

  Summariser(ModuleNode node, Job job) {
    this.node = node;
    this.revision = node.revision();
    this.job = job;
  }

  Summary summarise() {
    job.checkCancelled();
    ResolvedImports imports = ResolvedImports.of(node, job);
    Source source = revision.sourceOf(node.file());
    if (source == null) {
      String reason = revision.obstacleOf(node.file()).reason();
      return unavailable("is not checked, because " + reason, imports);
    }
    try {
      Summary verified = verifyEarlier(source, imports);
      return verified != null ? verified : check(source, imports);
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | StackOverflowError | AssertionError failure) {
      Faults.log("checking the interface of " + node.file(), failure);
      return unavailable("is not checked, because of a fault in Thrush", imports);
    }
  }

  /** The earlier summary, if the imports still export the same and answer its questions alike. */
  private @Nullable Summary verifyEarlier(Source source, ResolvedImports imports) {
    Summary earlier = node.earlierSummaryOf(source);
    ModuleInterface result = earlier == null ? null : earlier.result();
    if (earlier == null
        || result == null
        || !requireNonNull(earlier.inputs()).targets().equals(imports.targets())) {
      return null;
    }
    ImportClosure before = result.imports();
    ImportClosure now = imports.closure(result.id(), revision.memory(), Arrays.asList(before));
    if (now == before) {
      return checked(result, source, imports, earlier.questions());
    }
    if (now.mayHideInstances() != before.mayHideInstances()) {
      return null;
    }
    for (Question question : earlier.questions()) {
      if (!Sameness.of(question.askOf(before), question.askOf(now))) {
        return null;
      }
    }
    return checked(result.withImports(now), source, imports, earlier.questions());
  }

  private Summary check(Source source, ResolvedImports imports) {
    ModuleAnalysis analysis = requireNonNull(node.analysis(job));
    CheckedInterface checked = analysis.checkedInterface(job);
    ModuleEnvironment environment = checked.environment();
    ModuleExports exports = analysis.names().scope().exports();
    Summary earlier = revision.earlierSummaryOf(node.file());
    ModuleInterface before = earlier == null ? null : earlier.result();
    if (earlier != null && before != null) {
      // A module that has had to be checked twice is near the editing, and will be again.
      revision.keep(node.file(), analysis);
      exports = before.exports().sameAs(exports) ? before.exports() : exports;
      if (before.exports() == exports
          && before.table() == environment.table()
          && before.imports() == analysis.imports()
          && before.hidesInstances() == environment.hidesInstances()) {
        return checked(before, source, imports, checked.questionsForImports());
      }
    }
    var result =
        new ModuleInterface(
            node.file(),
            revision.memory().slots().numberOf(exports.module()),
            node.settings().parsing().boot(),
            exports,
            environment.table(),
            analysis.imports(),
            environment.hidesInstances());
    return checked(result, source, imports, checked.questionsForImports());
  }

  private Summary checked(
      ModuleInterface result, Source source, ResolvedImports imports, List<Question> questions) {
    return new Summary(
        new Summary.Checked(result),
        new Summary.Inputs(source, node.settings(), imports.targets()),
        questions,
        imports.dependencies(),
        revision.layout().identity(),
        revision.number());
  }

  private Summary unavailable(String reason, ResolvedImports imports) {
    return new Summary(
        new Summary.Unavailable(reason),
        null,
        List.of(),
        imports.dependencies(),
        revision.layout().identity(),
        revision.number());
  }
}
