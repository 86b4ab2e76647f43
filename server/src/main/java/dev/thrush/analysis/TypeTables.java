package dev.thrush.analysis;

import dev.thrush.check.constraint.TypeTable;
import dev.thrush.check.task.Task;
import dev.thrush.scope.ResolvedDeclaration;
import dev.thrush.syntax.tree.Declaration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The full tables of types that the editor's features read. Checking keeps none, so each is made by
 * running a declaration's tasks again, and lasts until the next edit.
 */
final class TypeTables {
  private final IdentityHashMap<Object, TypeTable> tables = new IdentityHashMap<>(4);
  private final IdentityHashMap<Declaration, Task> definingTasks = new IdentityHashMap<>(4);

  TypeTable of(Declaration declaration, Checker checker, CheckedInterface checked) {
    Task cluster = checked.clustered().get(declaration);
    Task body = cluster != null ? cluster : checker.plan().bodyOf(declaration);
    boolean signed = body != null && declaration instanceof Declaration.FunctionBinding;
    Task defining = signed ? null : definingTaskOf(declaration, checked);
    List<Task> tasks = new ArrayList<>(2);
    if (defining != null) {
      tasks.add(defining);
    }
    if (body != null && body != defining) {
      tasks.add(body);
    }
    if (tasks.isEmpty()) {
      return TypeTable.EMPTY;
    }
    // A group or cluster has one table for all of its declarations.
    boolean shared = tasks.size() == 1 && !(tasks.getFirst() instanceof Task.Body);
    Object key = shared ? tasks.getFirst() : declaration;
    TypeTable table = recall(key);
    if (table == null) {
      table = new TypeTable(TypeTable.Extent.FULL);
      for (Task task : tasks) {
        table.addAll(checker.typesOf(task, checked.environment()));
      }
      remember(key, table);
    }
    return table;
  }

  private synchronized @Nullable TypeTable recall(Object key) {
    return tables.get(key);
  }

  private synchronized void remember(Object key, TypeTable table) {
    tables.put(key, table);
  }

  private synchronized @Nullable Task definingTaskOf(
      Declaration declaration, CheckedInterface checked) {
    if (definingTasks.isEmpty()) {
      for (CheckedInterface.Step step : checked.steps()) {
        Task task = step.record().task();
        for (ResolvedDeclaration part : step.record().resolved()) {
          // The first task that reads a declaration defines it, unless a cluster replaces that.
          Task first = definingTasks.putIfAbsent(part.declaration(), task);
          if (first instanceof Task.InferredGroup && task instanceof Task.Cluster) {
            definingTasks.put(part.declaration(), task);
          }
        }
      }
    }
    return definingTasks.get(declaration);
  }
}
