package dev.thrush.analysis;

import dev.thrush.scope.ImportedModule;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of a module that others import: its interface, and enough to tell whether that still
 * holds without reading the module again.
 *
 * @param questions what the interface's tasks asked of the imports
 * @param dependencies the numbers of its file and of all that it imports, directly or not; absent
 *     if there is a cycle among those
 * @param layout the identity of the layout in which it was last found to hold
 * @param revision the revision in which it was last found to hold
 */
record Summary(
    Outcome outcome,
    @Nullable Inputs inputs,
    List<Question> questions,
    @Nullable BitSet dependencies,
    Object layout,
    long revision) {

  /** Whether there is an interface. */
  sealed interface Outcome {}

  record Checked(ModuleInterface result) implements Outcome {}

  /** The reason continues a sentence that starts with the module's name. */
  record Unavailable(String reason) implements Outcome {}

  /** All that decides what the module's names mean. */
  record Inputs(
      Source source, Layout.FileSettings settings, Map<ImportKey, ImportedModule> targets) {}

  @Nullable ModuleInterface result() {
    return outcome instanceof Checked checked ? checked.result() : null;
  }
}
