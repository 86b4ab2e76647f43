package dev.thrush.analysis;

import dev.thrush.report.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is found in one declaration once the interface is known.
 *
 * @param lineage that of the interface with which this was last found to hold
 * @param environment that interface's environment
 * @param diagnostics those of its names and of both tasks
 */
record DeclarationCheck(
    Object lineage,
    ModuleEnvironment environment,
    @Nullable TaskRecord validity,
    @Nullable TaskRecord body,
    List<Diagnostic> diagnostics) {}
