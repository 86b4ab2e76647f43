/**
 * Which file is which module, in which language and with which dependencies, from cabal, hpack and
 * stack files. It reads them and runs nothing of the project's.
 */
@NullMarked
package dev.thrush.project;

import org.jspecify.annotations.NullMarked;
