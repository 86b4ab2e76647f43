/** Turns what the solver could not prove into messages that give the cause in the user's terms. */
@NullMarked
package dev.thrush.check.explain;

import org.jspecify.annotations.NullMarked;
