package dev.thrush.analysis;

import static java.util.Objects.requireNonNull;

import dev.thrush.check.task.Task;
import dev.thrush.report.Diagnostic;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Definitions;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The result of all of a module's tasks that define something.
 *
 * @param defined what the steps added to the environment, in order
 * @param unsettled the variables whose users are solved with them, in clusters
 * @param clustered the cluster of each declaration whose body is checked in one
 * @param includesMain whether the entry point's type is checked in a cluster
 */
record CheckedInterface(
    ModuleEnvironment environment,
    List<Step> steps,
    List<Definitions> defined,
    List<Diagnostic> diagnostics,
    Set<Name> unsettled,
    Map<Declaration, Task> clustered,
    boolean includesMain,
    Supplier<List<Question>> questionsForImports) {

  /** A task, and how many of {@link #defined} came before it. */
  record Step(TaskRecord record, int seen) {}

  /** The questions whose answers the imports had a part in. */
  static List<Question> questionsForImports(List<Step> steps, ModuleId module) {
    Set<Question> questions = new HashSet<>();
    for (Step step : steps) {
      for (Question question : step.record().reads().questions()) {
        Name subject = question.subject();
        boolean own =
            question.topic() == Question.Topic.ENTITY
                && requireNonNull(subject).module().equals(module);
        if (subject != null && !own && question.topic() != Question.Topic.IN_SCOPE) {
          questions.add(question);
        }
      }
    }
    return List.copyOf(questions);
  }
}
