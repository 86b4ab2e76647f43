/**
 * Derived instances: chooses a strategy, checks its conditions, and infers or checks the context.
 * No method is generated; only what the methods would need is proved. Uses {@code check.declare}.
 */
@NullMarked
package dev.thrush.check.derive;

import org.jspecify.annotations.NullMarked;
