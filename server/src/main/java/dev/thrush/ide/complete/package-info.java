/** Completion: what sort of thing belongs at the cursor, the candidates, and their order. */
@NullMarked
package dev.thrush.ide.complete;

import org.jspecify.annotations.NullMarked;
