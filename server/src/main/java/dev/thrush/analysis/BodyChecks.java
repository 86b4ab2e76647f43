package dev.thrush.analysis;

import static java.util.Objects.requireNonNull;

import dev.thrush.check.plan.Plan;
import dev.thrush.check.task.Task;
import dev.thrush.report.Diagnostic;
import dev.thrush.syntax.DeclarationDiff;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.InstanceIndex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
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

  private volatile @Nullable Verified verified;

  /**
   * What saves an edit from visiting every slot.
   *
   * @param lineage that of the interface with which all slots hold, but for the pending ones
   * @param noisy the slots that have diagnostics
   */
  private record Verified(Object lineage, BitSet pending, BitSet noisy) {}

  BodyChecks(List<Declaration> declarations) {
    this.declarations = declarations;
    this.slots = new DeclarationCheck[declarations.size()];
  }

  /** The checks for a later version, holding those of the declarations that it still has. */
  BodyChecks carriedTo(List<Declaration> later, DeclarationDiff diff) {
    // Read before the slots are, so that it never speaks for more than they hold.
    Verified known = verified;
    var carried = new BodyChecks(later);
    System.arraycopy(slots, 0, carried.slots, 0, diff.start());
    System.arraycopy(
        slots, diff.oldEnd(), carried.slots, diff.newEnd(), slots.length - diff.oldEnd());
    IdentityHashMap<Declaration, @Nullable DeclarationCheck> moved = new IdentityHashMap<>();
    for (int index = diff.start(); index < diff.oldEnd(); index++) {
      moved.put(declarations.get(index), slots[index]);
    }
    for (int index = diff.start(); index < diff.newEnd(); index++) {
      carried.slots[index] = moved.get(later.get(index));
    }
    if (known != null && diff.oldEnd() == diff.newEnd()) {
      BitSet pending = (BitSet) known.pending().clone();
      pending.set(diff.start(), diff.newEnd());
      carried.verified = new Verified(known.lineage(), pending, known.noisy());
    }
    return carried;
  }

  /** Checks what is not known to hold, and gives the diagnostics of every declaration. */
  List<Diagnostic> diagnostics(Checker checker, CheckedInterface checked, Workers workers) {
    Verified known = verified;
    BitSet pending = new BitSet();
    BitSet noisy = new BitSet();
    if (known != null && known.lineage() == checked.lineage()) {
      pending.or(known.pending());
      noisy.or(known.noisy());
    } else {
      pending.set(0, slots.length);
    }
    int[] stale = new int[pending.cardinality()];
    int unchecked = 0;
    for (int position = 0, index = -1; position < stale.length; position++) {
      index = pending.nextSetBit(index + 1);
      stale[position] = index;
      DeclarationCheck slot = slots[index];
      unchecked += slot == null || slot.environment() != checked.environment() ? 1 : 0;
    }
    Plan plan = checker.plan();
    IntConsumer step = position -> refresh(stale[position], checker, plan, checked);
    (unchecked < WORTH_SHARING ? Workers.ALONE : workers).forEach(stale.length, step);
    for (int index : stale) {
      noisy.set(index, !requireNonNull(slots[index]).diagnostics().isEmpty());
    }
    verified = new Verified(checked.lineage(), new BitSet(), noisy);
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (int index = noisy.nextSetBit(0); index >= 0; index = noisy.nextSetBit(index + 1)) {
      diagnostics.addAll(requireNonNull(slots[index]).diagnostics());
    }
    return diagnostics;
  }

  private void refresh(int index, Checker checker, Plan plan, CheckedInterface checked) {
    DeclarationCheck earlier = slots[index];
    if (earlier != null && earlier.lineage() == checked.lineage()) {
      return;
    }
    Declaration declaration = declarations.get(index);
    ModuleEnvironment environment = checked.environment();
    boolean trusted = earlier != null && earlier.environment() == environment;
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
    slots[index] =
        new DeclarationCheck(checked.lineage(), environment, validity, body, diagnostics);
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
