package dev.thrush.analysis;

import static java.util.Objects.requireNonNull;

import dev.thrush.check.plan.Clusters;
import dev.thrush.check.plan.Plan;
import dev.thrush.check.task.Task;
import dev.thrush.report.Diagnostic;
import dev.thrush.scope.ModuleScope;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Definitions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks a module's interface, reusing the tasks of an earlier version. While it defines just what
 * the earlier version did, each task sees the environment it saw before, and so nothing is looked
 * up or indexed. After the first difference, each task's reads are asked again.
 */
final class InterfaceChecker {
  private static final List<String> INSTANCE_KEYWORDS =
      List.of("instance", "deriving", "data", "newtype", "type");

  private final Checker checker;
  private final ModuleEnvironment environment;
  private final @Nullable CheckedInterface earlier;
  private final List<CheckedInterface.Step> steps = new ArrayList<>();
  private final List<Definitions> defined = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final IdentityHashMap<Declaration, Task> clustered = new IdentityHashMap<>(0);
  private final Map<Class<?>, IdentityHashMap<Declaration, TaskRecord>> earlierRecords =
      new HashMap<>();
  private final boolean sameSurroundings;
  private boolean inStep;
  private int indexed;
  private boolean includesMain;

  InterfaceChecker(Checker checker, ImportClosure imports, @Nullable CheckedInterface earlier) {
    ModuleScope scope = checker.names().scope();
    boolean hides =
        imports.mayHideInstances() || scope.isOpen() || mayHideInstances(checker.parsed());
    this.checker = checker;
    this.environment =
        new ModuleEnvironment(scope, new DefinitionTable(scope.module()), imports, hides, null);
    this.earlier = earlier;
    this.inStep = earlier != null;
    this.sameSurroundings =
        earlier != null
            && earlier.environment().scope() == scope
            && earlier.environment().imports() == imports
            && earlier.environment().hidesInstances() == hides;
  }

  CheckedInterface check() {
    Plan plan = checker.plan();
    for (Task task : plan.declaringTasks()) {
      accept(run(task));
    }
    Clusters clusters = plan.newClusters();
    IdentityHashMap<Task, TaskRecord> provisional = new IdentityHashMap<>();
    for (Task.InferredGroup group : plan.inferredGroups()) {
      if (clusters.join(group)) {
        continue;
      }
      TaskRecord record = run(group);
      if (record.unsettled()) {
        clusters.start(group);
        provisional.put(group, record);
      } else {
        accept(record);
      }
    }
    if (!clusters.isEmpty()) {
      settle(plan, clusters, provisional);
    }
    return new CheckedInterface(
        finalEnvironment(),
        steps,
        defined,
        diagnostics,
        clusters.unsettledNames(),
        clustered,
        includesMain,
        null);
  }

  private void settle(Plan plan, Clusters clusters, Map<Task, TaskRecord> provisional) {
    for (Declaration declaration : checker.parsed().declarations()) {
      Task.Body body = plan.bodyOf(declaration);
      if (body != null) {
        clusters.join(body);
      }
    }
    Task.Main main = plan.entryPoint();
    includesMain = main != null && clusters.join(main);
    for (List<Task> parts : clusters.parts()) {
      if (parts.size() == 1) {
        accept(requireNonNull(provisional.get(parts.getFirst())));
        continue;
      }
      var cluster = new Task.Cluster(parts);
      accept(run(cluster));
      for (Task part : parts) {
        if (part instanceof Task.Body body) {
          clustered.put(body.declaration(), cluster);
        }
      }
    }
  }

  private TaskRecord run(Task task) {
    CheckedInterface.Step twin =
        earlier != null && steps.size() < earlier.steps().size()
            ? earlier.steps().get(steps.size())
            : null;
    TaskRecord record;
    if (twin == null || !twin.record().covers(task, checker.names())) {
      record = checker.recheck(task, environment(), earlierRecordOf(task));
    } else if (inStep && sameSurroundings && twin.seen() == defined.size()) {
      record = twin.record();
    } else {
      record = checker.recheck(task, environment(), twin.record());
    }
    if (twin != null && record != twin.record()) {
      record = record.preferring(twin.record().definitions());
    }
    steps.add(new CheckedInterface.Step(record, defined.size()));
    return record;
  }

  private void accept(TaskRecord record) {
    if (!record.diagnostics().isEmpty()) {
      diagnostics.addAll(record.diagnostics());
    }
    inStep =
        inStep
            && earlier != null
            && defined.size() < earlier.defined().size()
            && earlier.defined().get(defined.size()) == record.definitions();
    defined.add(record.definitions());
  }

  private @Nullable TaskRecord earlierRecordOf(Task task) {
    if (earlier == null) {
      return null;
    }
    IdentityHashMap<Declaration, TaskRecord> records = earlierRecords.get(task.getClass());
    if (records == null) {
      records = new IdentityHashMap<>();
      for (CheckedInterface.Step step : earlier.steps()) {
        TaskRecord record = step.record();
        if (record.task().getClass() == task.getClass() && !record.resolved().isEmpty()) {
          records.put(record.resolved().getFirst().declaration(), record);
        }
      }
      earlierRecords.put(task.getClass(), records);
    }
    return records.get(Plan.declarationsOf(task).getFirst());
  }

  /** The environment with all that has been defined so far. */
  private ModuleEnvironment environment() {
    while (indexed < defined.size()) {
      environment.table().add(defined.get(indexed++));
    }
    return environment;
  }

  private ModuleEnvironment finalEnvironment() {
    if (earlier == null || !inStep || defined.size() != earlier.defined().size()) {
      return environment();
    }
    return sameSurroundings
        ? earlier.environment()
        : environment.withTable(earlier.environment().table());
  }

  /** Whether text that did not parse may have been meant to declare or derive an instance. */
  private static boolean mayHideInstances(ParsedModule parsed) {
    for (Declaration declaration : parsed.declarations()) {
      boolean suspect =
          declaration instanceof Declaration.Invalid
              || (declaration instanceof Declaration.Data && parsed.isBroken(declaration));
      if (suspect) {
        int start = parsed.range(declaration.span()).start();
        for (String keyword : INSTANCE_KEYWORDS) {
          if (parsed.text().text().startsWith(keyword, start)) {
            return true;
          }
        }
      }
    }
    return parsed.isIncomplete();
  }
}
