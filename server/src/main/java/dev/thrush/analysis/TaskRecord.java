package dev.thrush.analysis;

import dev.thrush.check.plan.Plan;
import dev.thrush.check.task.Task;
import dev.thrush.report.Diagnostic;
import dev.thrush.scope.ResolvedDeclaration;
import dev.thrush.scope.ResolvedModule;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Definitions;
import java.util.List;

/**
 * A task that has run, with all that its result depends on.
 *
 * @param resolved the task's declarations, whose identity stands for their text and their names
 */
record TaskRecord(
    Task task,
    List<ResolvedDeclaration> resolved,
    Reads reads,
    Definitions definitions,
    List<Diagnostic> diagnostics,
    boolean unsettled) {

  /** Whether a task asks for the very work that this one did. */
  boolean covers(Task other, ResolvedModule names) {
    if (!sameShape(task, other)) {
      return false;
    }
    List<Declaration> declarations = Plan.declarationsOf(other);
    if (declarations.size() != resolved.size()) {
      return false;
    }
    for (int index = 0; index < resolved.size(); index++) {
      ResolvedDeclaration mine = resolved.get(index);
      if (mine.declaration() != declarations.get(index)
          || mine != names.resolved(declarations.get(index))) {
        return false;
      }
    }
    return true;
  }

  /** This record with earlier definitions in place of its own, if the two are the same. */
  TaskRecord preferring(Definitions earlier) {
    return Sameness.of(earlier, definitions)
        ? new TaskRecord(task, resolved, reads, earlier, diagnostics, unsettled)
        : this;
  }

  private static boolean sameShape(Task first, Task second) {
    if (first instanceof Task.Main one && second instanceof Task.Main other) {
      return one.name().equals(other.name()) && one.span().equals(other.span());
    }
    if (first instanceof Task.Cluster one && second instanceof Task.Cluster other) {
      boolean same = one.parts().size() == other.parts().size();
      for (int index = 0; same && index < one.parts().size(); index++) {
        same = sameShape(one.parts().get(index), other.parts().get(index));
      }
      return same;
    }
    return first.getClass() == second.getClass();
  }
}
