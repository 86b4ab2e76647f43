/** What is shown for the name or expression under the cursor, and its safe rendering. */
@NullMarked
package dev.thrush.ide.hover;

import org.jspecify.annotations.NullMarked;
