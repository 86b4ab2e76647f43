/**
 * The incremental model: a {@link dev.thrush.analysis.Workspace} takes changes, and its immutable
 * snapshots compute on demand, reusing every result whose recorded inputs are unchanged. Uses all
 * the packages of the front end, {@code library} and {@code project}; it touches no file itself.
 */
@NullMarked
package dev.thrush.analysis;

import org.jspecify.annotations.NullMarked;
