/**
 * Pattern coverage, after Graf, Peyton Jones and Scott, "Lower Your Guards" (ICFP 2020): what is
 * known of some values flows through each row, and what falls out of the last one is missing. Uses
 * {@code check.solve} to tell whether type equalities can hold.
 */
@NullMarked
package dev.thrush.check.coverage;

import org.jspecify.annotations.NullMarked;
