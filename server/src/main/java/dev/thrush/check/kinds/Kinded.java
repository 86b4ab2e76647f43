package dev.thrush.check.kinds;

import dev.thrush.types.Type;

/** A type and its kind. */
public record Kinded(Type type, Type kind) {
  static final Kinded UNKNOWN = new Kinded(Type.UNKNOWN, Type.UNKNOWN);
}
