/** The structure of a file as its syntax alone shows it: symbols, folds and selections. */
@NullMarked
package dev.thrush.ide.outline;

import org.jspecify.annotations.NullMarked;
