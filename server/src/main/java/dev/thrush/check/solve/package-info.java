/**
 * The constraint solver: unification, classes, families, coercions, generalisation and defaulting.
 * It knows types and origins, and nothing of terms.
 */
@NullMarked
package dev.thrush.check.solve;

import org.jspecify.annotations.NullMarked;
