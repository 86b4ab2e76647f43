package dev.thrush.check.task;

import dev.thrush.check.constraint.TypeTable;
import dev.thrush.report.WarningFlags;
import dev.thrush.scope.Resolution;
import dev.thrush.syntax.Language;
import dev.thrush.types.Environment;
import dev.thrush.types.ModuleId;

/**
 * All that a task may see.
 *
 * @param resolution covers every declaration of the task
 * @param checkCancelled throws if the result is no longer wanted
 */
public record TaskInput(
    ModuleId module,
    Language language,
    WarningFlags warnings,
    Resolution resolution,
    Environment environment,
    TypeTable.Extent extent,
    Runnable checkCancelled) {}
