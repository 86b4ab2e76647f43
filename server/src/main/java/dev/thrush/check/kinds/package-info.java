/**
 * Turns written types into checked ones: infers their kinds, fills in invisible arguments and
 * generalises. Uses {@code check.solve} for unification.
 */
@NullMarked
package dev.thrush.check.kinds;

import org.jspecify.annotations.NullMarked;
