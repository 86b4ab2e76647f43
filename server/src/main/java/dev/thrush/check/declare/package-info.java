/**
 * Makes entities and instances of the declarations that hold no terms. Uses {@code check.kinds} and
 * {@code check.validity}.
 */
@NullMarked
package dev.thrush.check.declare;

import org.jspecify.annotations.NullMarked;
