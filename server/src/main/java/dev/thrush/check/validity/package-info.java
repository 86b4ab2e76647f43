/**
 * The rules that a well-kinded type or declaration must still obey, most of which an extension
 * relaxes. Uses {@code check.kinds} and {@code check.solve}.
 */
@NullMarked
package dev.thrush.check.validity;

import org.jspecify.annotations.NullMarked;
