package dev.thrush.analysis;

import dev.thrush.report.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is found in one declaration once the interface is known.
 *
 * @param against the interface with which this was last found to hold
 * @param diagnostics those of its names and of both tasks
 */
record DeclarationCheck(
    CheckedInterface against,
    @Nullable TaskRecord validity,
    @Nullable TaskRecord body,
    List<Diagnostic> diagnostics) {}
