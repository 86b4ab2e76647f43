/** Text, offsets, the line index and edits. Uses no other package. */
@NullMarked
package dev.thrush.source;

import org.jspecify.annotations.NullMarked;
