/**
 * A module as a row of pieces that parse on their own: the header, then each top-level declaration.
 * Each piece knows how far its parser looked, so an edit parses again from the first piece that saw
 * it, and stops at the first later piece that starts in the same state as before.
 */
@NullMarked
package dev.thrush.syntax.pieces;

import org.jspecify.annotations.NullMarked;
