/** The command line: {@code check}, {@code lsp} and their kin. It only translates. */
@NullMarked
package dev.thrush.cli;

import org.jspecify.annotations.NullMarked;
