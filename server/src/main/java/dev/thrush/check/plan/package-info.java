/** Divides a resolved module into {@link dev.thrush.check.task.Task}s and orders them. */
@NullMarked
package dev.thrush.check.plan;

import org.jspecify.annotations.NullMarked;
