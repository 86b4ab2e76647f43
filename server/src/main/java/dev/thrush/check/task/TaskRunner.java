package dev.thrush.check.task;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.thrush.check.constraint.TypeTable;
import dev.thrush.check.coverage.Coverage;
import dev.thrush.check.declare.Declarations;
import dev.thrush.check.derive.Deriving;
import dev.thrush.check.explain.Failures;
import dev.thrush.check.infer.TopLevel;
import dev.thrush.check.solve.Budget;
import dev.thrush.check.solve.Defaulting;
import dev.thrush.check.solve.LimitReached;
import dev.thrush.check.solve.Session;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.GeneralCode;
import dev.thrush.source.Span;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Definitions;
import dev.thrush.types.Entity;
import dev.thrush.types.TypeConstructor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs one task in a session of its own. */
public final class TaskRunner {
  private final Session session;
  private @Nullable TopLevel terms;
  private final List<Declaration> withMatches = new ArrayList<>();

  private TaskRunner(TaskInput input) {
    this.session =
        new Session(
            input.module(),
            input.language(),
            input.warnings(),
            input.resolution(),
            input.environment(),
            new TypeTable(input.extent()),
            new Budget(input.checkCancelled()));
  }

  public static CheckResult run(Task task, TaskInput input) {
    try {
      return new TaskRunner(input).complete(task);
    } catch (LimitReached limit) {
      Span span = requireNonNullElse(limit.span(), placeOf(task));
      Diagnostic diagnostic =
          Diagnostic.of(GeneralCode.LIMIT_REACHED, span, requireNonNull(limit.getMessage()));
      return new CheckResult(Definitions.NONE, List.of(diagnostic), TypeTable.EMPTY, false);
    }
  }

  private CheckResult complete(Task task) {
    Definitions declared = generate(task);
    for (Entity entity : declared.entities()) {
      if (entity instanceof Entity.Synonym synonym
          && synonym.head().expansion() instanceof TypeConstructor.Expansion expansion) {
        Budget.checkSize(expansion.body(), placeOf(task));
      }
    }
    boolean unsettled = task instanceof Task.InferredGroup && terms().isUnsettled();
    Defaulting.conclude(session);
    session.runPostponed();
    Failures.report(session);
    if (session.errorCount() == 0) {
      withMatches.forEach(
          declaration -> Coverage.check(session, declaration).forEach(session::report));
    }

    Definitions definitions = terms == null ? declared : terms.definitions();
    TypeTable table = session.table().isFull() ? session.table() : TypeTable.EMPTY;
    return new CheckResult(definitions, List.copyOf(session.diagnostics()), table, unsettled);
  }

  /** Generates a task's constraints, and gives what it defines at the level of types. */
  private Definitions generate(Task task) {
    switch (task) {
      case Task.TypeGroup group -> {
        return Declarations.typeGroup(session, group.declarations());
      }
      case Task.InstanceHead head -> {
        return Declarations.instanceHead(session, head.declaration());
      }
      case Task.Deriving deriving -> {
        return Deriving.run(session, deriving.declarations());
      }
      case Task.Signature signature -> {
        return Declarations.signature(session, signature.declaration());
      }
      case Task.InferredGroup group -> {
        terms().inferGroup(group.bindings(), group.signatures(), group.recursive());
        withMatches.addAll(group.bindings());
      }
      case Task.Cluster cluster -> cluster.parts().forEach(this::generate);
      case Task.Validity validity -> Declarations.validate(session, validity.declaration());
      case Task.Body body -> {
        terms().checkBody(body.declaration(), body.signatures());
        withMatches.add(body.declaration());
      }
      case Task.Main main -> terms().checkMain(main.name(), main.span());
    }
    return Definitions.NONE;
  }

  /** Half of all tasks have no terms, and are spared their checkers. */
  private TopLevel terms() {
    if (terms == null) {
      terms = new TopLevel(session);
    }
    return terms;
  }

  private static Span placeOf(Task task) {
    return switch (task) {
      case Task.TypeGroup group -> group.declarations().getFirst().span();
      case Task.InstanceHead head -> head.declaration().span();
      case Task.Deriving deriving -> deriving.declarations().getFirst().span();
      case Task.Signature signature -> signature.declaration().span();
      case Task.InferredGroup group -> group.bindings().getFirst().span();
      case Task.Cluster cluster -> placeOf(cluster.parts().getFirst());
      case Task.Validity validity -> validity.declaration().span();
      case Task.Body body -> body.declaration().span();
      case Task.Main main -> main.span();
    };
  }
}
