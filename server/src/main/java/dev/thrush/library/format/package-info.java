/** Reads the packs that the indexer writes. Its Haskell modules describe the other side. */
@NullMarked
package dev.thrush.library.format;

import org.jspecify.annotations.NullMarked;
