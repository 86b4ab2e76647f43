/** What an editor draws over the code: colours, inferred types, and the parameters of a call. */
@NullMarked
package dev.thrush.ide.annotate;

import org.jspecify.annotations.NullMarked;
