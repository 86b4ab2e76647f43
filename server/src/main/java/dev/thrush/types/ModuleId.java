package dev.thrush.types;

import org.jspecify.annotations.Nullable;

/**
 * A module of a unit. A library's unit is its package's name with no version; {@code base} also
 * stands for the packages behind it ({@code ghc-prim}, {@code ghc-bignum}, {@code ghc-internal}).
 */
public record ModuleId(String unit, String name) {
  public static ModuleId base(String name) {
    return new ModuleId("base", name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof ModuleId module
            && name.equals(module.name)
            && unit.equals(module.unit));
  }

  @Override
  public int hashCode() {
    return name.hashCode() * 31 + unit.hashCode();
  }
}
