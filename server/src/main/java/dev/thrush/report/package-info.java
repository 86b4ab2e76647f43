/**
 * The catalogue of diagnostics, with their codes and warning flags: one enum of {@link
 * dev.thrush.report.Code}s for each phase. Uses {@code source}.
 */
@NullMarked
package dev.thrush.report;

import org.jspecify.annotations.NullMarked;
