/**
 * Layout and a recursive-descent parser, one class for each area of the grammar. It parses one
 * top-level item at a time and never throws: after an error the cursor shows no more tokens, so
 * every rule returns what it has, and the nearest block skips to its next item. As in GHC, a
 * pattern is parsed as an expression and converted once its place is known.
 */
@NullMarked
package dev.thrush.syntax.parse;

import org.jspecify.annotations.NullMarked;
