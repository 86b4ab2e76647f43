/**
 * The syntax tree: immutable records that hold no meaning. Later phases key their side tables by
 * node identity, never by the records' structural equality. Uses {@code source}.
 */
@NullMarked
package dev.thrush.syntax.tree;

import org.jspecify.annotations.NullMarked;
