/**
 * Bidirectional constraint generation for terms. It walks the tree in the order that GHC does, so
 * that a mistake is found at the same place.
 */
@NullMarked
package dev.thrush.check.infer;

import org.jspecify.annotations.NullMarked;
