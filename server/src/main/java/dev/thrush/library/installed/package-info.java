/** Finding a GHC and its package databases, running the indexer, and the cache of its results. */
@NullMarked
package dev.thrush.library.installed;

import org.jspecify.annotations.NullMarked;
