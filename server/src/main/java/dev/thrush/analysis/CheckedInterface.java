package dev.thrush.analysis;

import static java.util.Objects.requireNonNull;

import dev.thrush.check.task.Task;
import dev.thrush.report.Diagnostic;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Definitions;
import dev.thrush.types.Name;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The result of all of a module's tasks that define something.
 *
 * @param defined what the steps added to the environment, in order. A patched interface has the
 *     very same list, and then no declaration but the patched one needs another look.
 * @param unsettled the variables whose users are solved with them, in clusters
 * @param clustered the cluster of each declaration whose body is checked in one
 * @param includesMain whether the entry point's type is checked in a cluster
 * @param index made by the first patch, for those that follow
 */
record CheckedInterface(
    ModuleEnvironment environment,
    List<Step> steps,
    List<Definitions> defined,
    List<Diagnostic> diagnostics,
    Set<Name> unsettled,
    Map<Declaration, Task> clustered,
    boolean includesMain,
    @Nullable StepIndex index) {

  /** A task, and how many of {@link #defined} came before it. */
  record Step(TaskRecord record, int seen) {}

  /** What identifies this interface and all its patches. */
  Object lineage() {
    return defined;
  }

  /** This interface with one step's record replaced , and nothing that follows from that. */
  CheckedInterface withRecord(int number, TaskRecord record, StepIndex newIndex) {
    Step old = steps.get(number);
    List<Step> newSteps = new ArrayList<>(steps);
    newSteps.set(number, new Step(record, old.seen()));
    Set<Diagnostic> gone = Collections.newSetFromMap(new IdentityHashMap<>());
    gone.addAll(old.record().diagnostics());
    List<Diagnostic> newDiagnostics = new ArrayList<>(diagnostics);
    newDiagnostics.removeIf(gone::contains);
    newDiagnostics.addAll(record.diagnostics());
    return new CheckedInterface(
        environment,
        newSteps,
        defined,
        newDiagnostics,
        unsettled,
        clustered,
        includesMain,
        newIndex);
  }

  /** The questions whose answers the imports had a part in. */
  List<Question> questionsForImports() {
    Set<Question> questions = new HashSet<>();
    for (Step step : steps) {
      for (Question question : step.record().reads().questions()) {
        Name subject = question.subject();
        boolean own =
            question.topic() == Question.Topic.ENTITY
                && requireNonNull(subject).module().equals(environment.scope().module());
        if (subject != null && !own && question.topic() != Question.Topic.IN_SCOPE) {
          questions.add(question);
        }
      }
    }
    return List.copyOf(questions);
  }
}
