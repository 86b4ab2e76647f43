/**
 * Names, types and kinds, classes, instances and a module's interface. Kinds are types, as in GHC.
 * Uses {@code source}, {@code report} and {@code syntax}.
 */
@NullMarked
package dev.thrush.types;

import org.jspecify.annotations.NullMarked;
