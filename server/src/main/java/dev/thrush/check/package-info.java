/**
 * Kinds, inference, the solver, deriving and pattern coverage. Uses {@code source}, {@code report},
 * {@code syntax}, {@code types} and {@code scope}.
 */
@NullMarked
package dev.thrush.check;

import org.jspecify.annotations.NullMarked;
