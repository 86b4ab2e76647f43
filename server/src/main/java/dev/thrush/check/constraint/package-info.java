/** What inference asks of the solver, why it asks, and the table of the types that it found. */
@NullMarked
package dev.thrush.check.constraint;

import org.jspecify.annotations.NullMarked;
