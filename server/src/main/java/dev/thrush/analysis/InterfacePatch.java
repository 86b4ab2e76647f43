package dev.thrush.analysis;

import dev.thrush.check.derive.Deriving;
import dev.thrush.check.task.Task;
import dev.thrush.scope.ResolvedDeclaration;
import dev.thrush.scope.ResolvedModule;
import dev.thrush.syntax.DeclarationDiff;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Declaration;
import dev.thrush.types.Definitions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The short way from one version's interface to the next, after an edit inside declarations that
 * keep their places and dependencies. It runs their own steps again, and holds only if each defines
 * what it did before; its cost does not depend on the size of the module.
 *
 * @param parsed the trees that the earlier interface was checked from
 */
record InterfacePatch(ParsedModule parsed, CheckedInterface earlier, DeclarationDiff diff) {
  /**
   * The new interface. If the edit reaches further, the long way takes over from what was done.
   *
   * @param longWay checks the whole interface, reusing the records of the one that it is given
   */
  CheckedInterface apply(Checker checker, UnaryOperator<CheckedInterface> longWay) {
    CheckedInterface patched = earlier;
    StepIndex index = earlier.index();
    for (int position = diff.start(); position < diff.newEnd(); position++) {
      Declaration before = parsed.declarations().get(position);
      Declaration after = checker.parsed().declarations().get(position);
      if (before == after) {
        continue;
      }
      if (!mayReplace(before, after, checker.names())) {
        return longWay.apply(patched);
      }
      if (checker.names().hasCompleteSignature(after)) {
        continue;
      }
      index = index != null ? index : new StepIndex(parsed, earlier);
      int number = index.stepOf(position);
      Task task =
          number == StepIndex.NO_SINGLE_STEP
              ? null
              : successorOf(patched.steps().get(number).record(), before, after, checker);
      if (task == null) {
        return longWay.apply(patched);
      }
      CheckedInterface.Step step = patched.steps().get(number);
      Definitions defined = step.record().definitions();
      ModuleEnvironment seen = patched.environment().restrictedTo(index.seenBy(step));
      TaskRecord fresh = checker.check(task, seen).preferring(defined);
      patched = patched.withRecord(number, fresh, index);
      if (fresh.unsettled() || fresh.definitions() != defined) {
        return longWay.apply(patched);
      }
    }
    return patched;
  }

  private boolean mayReplace(Declaration before, Declaration after, ResolvedModule names) {
    boolean alike =
        switch (before) {
          case Declaration.FunctionBinding was ->
              after instanceof Declaration.FunctionBinding is
                  && was.name().text().equals(is.name().text());
          case Declaration.Instance was ->
              after instanceof Declaration.Instance && !Deriving.applies(after);
          case Declaration.ClassDeclaration was -> after instanceof Declaration.ClassDeclaration;
          default -> false;
        };
    return alike
        && !earlier.clustered().containsKey(before)
        && names.resolved(after).usesAmong(earlier.unsettled()).isEmpty();
  }

  /** A record's task with a declaration replaced, if the plan would put it in the same place. */
  private static @Nullable Task successorOf(
      TaskRecord old, Declaration before, Declaration after, Checker checker) {
    for (ResolvedDeclaration part : old.resolved()) {
      boolean unchanged =
          part.declaration() == before
              ? part.dependencies().equals(checker.names().resolved(after).dependencies())
              : checker.parsed().indexOf(part.declaration().span().anchor()) >= 0;
      if (!unchanged) {
        return null;
      }
    }
    return old.unsettled() ? null : replacing(old.task(), before, after);
  }

  private static @Nullable Task replacing(Task task, Declaration before, Declaration after) {
    if (task instanceof Task.InferredGroup group) {
      List<Declaration> bindings = replacing(group.bindings(), before, after);
      return new Task.InferredGroup(bindings, group.signatures(), group.recursive());
    }
    if (task instanceof Task.TypeGroup group) {
      return new Task.TypeGroup(replacing(group.declarations(), before, after));
    }
    return task instanceof Task.InstanceHead ? new Task.InstanceHead(after) : null;
  }

  private static List<Declaration> replacing(
      List<Declaration> declarations, Declaration before, Declaration after) {
    List<Declaration> replaced = new ArrayList<>(declarations);
    replaced.replaceAll(declaration -> declaration == before ? after : declaration);
    return replaced;
  }
}
