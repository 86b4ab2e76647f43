/** The lexer (Haskell Report, chapter 2, with GHC's extensions). Layout is the parser's job. */
@NullMarked
package dev.thrush.syntax.lex;

import org.jspecify.annotations.NullMarked;
