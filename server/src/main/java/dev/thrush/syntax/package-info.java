/**
 * From text to tree: extensions, literate files, CPP, the lexer, layout and the parser. The entry
 * point is {@link dev.thrush.syntax.ParsedModule}. Uses {@code source} and {@code report}.
 */
@NullMarked
package dev.thrush.syntax;

import org.jspecify.annotations.NullMarked;
