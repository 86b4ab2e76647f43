/** The checker's entry point: its units of work, and what running one gives. */
@NullMarked
package dev.thrush.check.task;

import org.jspecify.annotations.NullMarked;
