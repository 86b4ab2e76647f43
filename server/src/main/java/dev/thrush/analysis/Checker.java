package dev.thrush.analysis;

import dev.thrush.check.constraint.TypeTable;
import dev.thrush.check.plan.Plan;
import dev.thrush.check.task.CheckResult;
import dev.thrush.check.task.Task;
import dev.thrush.check.task.TaskInput;
import dev.thrush.check.task.TaskRunner;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.WarningFlags;
import dev.thrush.scope.ResolvedDeclaration;
import dev.thrush.scope.ResolvedModule;
import dev.thrush.source.Span;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Definitions;
import dev.thrush.types.Environment;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Runs one module's tasks, and confines a fault to the task that has it. */
record Checker(
    ParsedModule parsed,
    ResolvedModule names,
    WarningFlags warnings,
    Work work,
    Cancellation cancellation)
    implements Runnable {

  Plan plan() {
    return new Plan(parsed, names);
  }

  /** Throws if the work is no longer wanted. */
  @Override
  public void run() {
    if (cancellation.isRequested()) {
      throw new CancellationException();
    }
  }

  TaskRecord check(Task task, ModuleEnvironment environment) {
    run();
    boolean binding =
        task instanceof Task.Body
            || task instanceof Task.InferredGroup
            || task instanceof Task.Cluster;
    work.add(binding ? Work.Unit.CHECKED_BINDINGS : Work.Unit.CHECKED_DECLARATIONS, 1);
    var recorder = new RecordingEnvironment(environment);
    List<ResolvedDeclaration> resolved = new ArrayList<>(2);
    CheckResult result;
    try {
      for (Declaration declaration : Plan.declarationsOf(task)) {
        resolved.add(names.resolved(declaration));
      }
      result = TaskRunner.run(task, inputOf(task, recorder, TypeTable.Extent.MATCHES));
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | StackOverflowError | AssertionError | OutOfMemoryError failure) {
      List<Diagnostic> hint = List.of(fault(task, failure));
      result = new CheckResult(Definitions.NONE, hint, TypeTable.EMPTY, false);
    }
    return new TaskRecord(
        task,
        resolved,
        recorder.reads(),
        result.definitions(),
        List.copyOf(result.diagnostics()),
        result.unsettled());
  }

  /** An earlier record if it still holds, or else a new one. */
  TaskRecord recheck(Task task, ModuleEnvironment environment, @Nullable TaskRecord earlier) {
    return earlier != null && earlier.covers(task, names) && earlier.reads().holdIn(environment)
        ? earlier
        : check(task, environment);
  }

  /** Runs a task again for all its types. Its diagnostics are those of the first run. */
  TypeTable typesOf(Task task, Environment environment) {
    try {
      return TaskRunner.run(task, inputOf(task, environment, TypeTable.Extent.FULL)).types();
    } catch (CancellationException cancelled) {
      throw cancelled;
    } catch (RuntimeException | StackOverflowError | AssertionError | OutOfMemoryError failure) {
      Faults.log("finding types in " + placeOf(task), failure);
      return TypeTable.EMPTY;
    }
  }

  private TaskInput inputOf(Task task, Environment environment, TypeTable.Extent extent) {
    return new TaskInput(
        names.scope().module(),
        parsed.language(),
        warnings,
        names.resolution(Plan.declarationsOf(task)),
        environment,
        extent,
        this);
  }

  private Diagnostic fault(Task task, Throwable failure) {
    Faults.log("checking " + placeOf(task), failure);
    return Faults.hint(spanOf(task).atStart(), failure);
  }

  private String placeOf(Task task) {
    int line = parsed.text().lineOf(parsed.range(spanOf(task)).start()) + 1;
    return names.scope().module().name() + ", line " + line;
  }

  private static Span spanOf(Task task) {
    return task instanceof Task.Main main
        ? main.span()
        : Plan.declarationsOf(task).getFirst().span();
  }
}
