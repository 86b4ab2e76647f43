package dev.thrush.analysis;

import static java.util.Objects.requireNonNull;

import dev.thrush.check.plan.Plan;
import dev.thrush.check.task.Task;
import dev.thrush.report.Diagnostic;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.InstanceIndex;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The checks of a module's declarations, one slot each. A slot is filled as soon as its check ends,
 * so cancelled work is not lost, and it may hold an earlier version's check until it is verified.
 */
final class BodyChecks {
  /** Below this many declarations, waking another thread costs more than it saves. */
  private static final int WORTH_SHARING = 8;

  private final List<Declaration> declarations;

  /** Threads may race for a slot: its records are immutable, and either result is right. */
  private final @Nullable DeclarationCheck[] slots;

  BodyChecks(List<Declaration> declarations) {
    this.declarations = declarations;
    this.slots = new DeclarationCheck[declarations.size()];
  }

  /** The checks for a later version, holding those of the declarations that it still has. */
  BodyChecks carriedTo(List<Declaration> later, DeclarationDiff diff) {
    var carried = new BodyChecks(later);
    System.arraycopy(slots, 0, carried.slots, 0, diff.start());
    System.arraycopy(
        slots, diff.oldEnd(), carried.slots, diff.newEnd(), slots.length - diff.oldEnd());
    Map<Declaration, @Nullable DeclarationCheck> moved = new IdentityHashMap<>();
    for (int index = diff.start(); index < diff.oldEnd(); index++) {
      moved.put(declarations.get(index), slots[index]);
    }
    for (int index = diff.start(); index < diff.newEnd(); index++) {
      carried.slots[index] = moved.get(later.get(index));
    }
    return carried;
  }

  /** Checks what is not known to hold, and gives the diagnostics of every declaration. */
  List<Diagnostic> diagnostics(Checker checker, CheckedInterface checked, Workers workers) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    List<Integer> stale = new ArrayList<>();
    for (int index = 0; index < slots.length; index++) {
      DeclarationCheck slot = slots[index];
      if (slot == null || slot.against() != checked) {
        stale.add(index);
      } else if (!slot.diagnostics().isEmpty()) {
        diagnostics.addAll(slot.diagnostics());
      }
    }
    int unchecked = 0;
    for (int index : stale) {
      DeclarationCheck slot = slots[index];
      unchecked += slot == null || slot.against().environment() != checked.environment() ? 1 : 0;
    }
    Plan plan = checker.plan();
    IntConsumer step = position -> refresh(stale.get(position), checker, plan, checked);
    (unchecked < WORTH_SHARING ? Workers.ALONE : workers).forEach(stale.size(), step);
    for (int index : stale) {
      diagnostics.addAll(requireNonNull(slots[index]).diagnostics());
    }
    return diagnostics;
  }

  private void refresh(int index, Checker checker, Plan plan, CheckedInterface checked) {
    DeclarationCheck earlier = slots[index];
    if (earlier != null && earlier.against() == checked) {
      return;
    }
    Declaration declaration = declarations.get(index);
    ModuleEnvironment environment = checked.environment();
    boolean trusted = earlier != null && earlier.against().environment() == environment;
    TaskRecord validity = earlier == null ? null : earlier.validity();
    TaskRecord body = earlier == null ? null : earlier.body();
    Task validityTask = plan.validityOf(declaration);
    Task bodyTask = checked.clustered().containsKey(declaration) ? null : plan.bodyOf(declaration);
    if (!trusted || !covers(validity, validityTask, checker)) {
      validity = validityTask == null ? null : checker.recheck(validityTask, environment, validity);
    }
    if (!trusted || !covers(body, bodyTask, checker)) {
      body = bodyTask == null ? null : checker.recheck(bodyTask, environment, body);
    }
    List<Diagnostic> diagnostics = namesOf(declaration, checker);
    if (validity != null) {
      diagnostics = InstanceIndex.joined(diagnostics, validity.diagnostics());
    }
    if (body != null) {
      diagnostics = InstanceIndex.joined(diagnostics, body.diagnostics());
    }
    slots[index] = new DeclarationCheck(checked, validity, body, diagnostics);
  }

  private static boolean covers(@Nullable TaskRecord record, @Nullable Task task, Checker checker) {
    return record != null && task != null && record.covers(task, checker.names());
  }

  private static List<Diagnostic> namesOf(Declaration declaration, Checker checker) {
    try {
      return checker.names().resolved(declaration).diagnostics();
    } catch (RuntimeException | StackOverflowError failure) {
      Faults.log("resolving names in " + checker.names().scope().module().name(), failure);
      return List.of(Faults.hint(declaration.span().atStart(), failure));
    }
  }
}
