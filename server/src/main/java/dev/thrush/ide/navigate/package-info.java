/** From a name to its definition, uses, implementations and callers; and renaming it. */
@NullMarked
package dev.thrush.ide.navigate;

import org.jspecify.annotations.NullMarked;
