/**
 * Package descriptions. A cabal file and a {@code package.yaml} are both read into one outline,
 * whose conditionals and common stanzas are then resolved into targets.
 */
@NullMarked
package dev.thrush.project.cabal;

import org.jspecify.annotations.NullMarked;
