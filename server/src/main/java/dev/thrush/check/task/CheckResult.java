package dev.thrush.check.task;

import dev.thrush.check.constraint.TypeTable;
import dev.thrush.report.Diagnostic;
import dev.thrush.types.Definitions;
import java.util.List;

/**
 * What a task found.
 *
 * @param types the table of types if the task was asked to keep it, or else an empty one
 * @param unsettled whether the monomorphism restriction left a type for the binding's uses to fix;
 *     the result is then what holds if there are none, and otherwise a {@link Task.Cluster}
 *     replaces it
 */
public record CheckResult(
    Definitions definitions, List<Diagnostic> diagnostics, TypeTable types, boolean unsettled) {}
