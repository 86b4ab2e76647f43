/**
 * What happens when an item does not parse. Small changes to its text are tried on the parser; the
 * first that works names the mistake, and all that work become candidates for quick fixes.
 */
@NullMarked
package dev.thrush.syntax.recover;

import org.jspecify.annotations.NullMarked;
