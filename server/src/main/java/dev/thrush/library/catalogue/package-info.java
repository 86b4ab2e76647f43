/** What packages there are and which modules they have, without their contents. */
@NullMarked
package dev.thrush.library.catalogue;

import org.jspecify.annotations.NullMarked;
