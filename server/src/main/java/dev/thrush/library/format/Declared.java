package dev.thrush.library.format;

import dev.thrush.types.Entity;
import dev.thrush.types.Type;
import dev.thrush.types.TypeConstructor;
import org.jspecify.annotations.Nullable;

/** An entity, and for a type-level one what its lazy head answers with. */
public record Declared(Entity entity, Type kind, TypeConstructor.@Nullable Expansion expansion) {
  public static Declared term(Entity entity) {
    return new Declared(entity, Type.UNKNOWN, null);
  }
}
