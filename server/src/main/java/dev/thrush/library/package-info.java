/**
 * The interfaces of packages: those bundled in the jar, and those indexed from an installed GHC.
 * Everything here is decoded on first use and is safe to share between threads.
 */
@NullMarked
package dev.thrush.library;

import org.jspecify.annotations.NullMarked;
