/**
 * What happens to a file before it is lexed: literate prose is blanked and CPP runs. Text that is
 * left out becomes spaces, so offsets change only where a macro or an include expands.
 */
@NullMarked
package dev.thrush.syntax.preprocess;

import org.jspecify.annotations.NullMarked;
