package dev.thrush.scope;

import dev.thrush.types.Name;
import org.jspecify.annotations.Nullable;

/** A use of a global name, with what decides which import it makes necessary. */
record GlobalUse(Name name, String qualifier, Manner manner) {
  /** How the name is reached. */
  enum Manner {
    /** Written with this qualifier, or with none. */
    WRITTEN,
    /** Through its class or constructor, so that any import of it will do. */
    INDIRECT,
    /** As a method that an instance defines: this needs an import, but is no use of the method. */
    DEFINED,
    /** The name is a type whose constructors derived code uses. */
    CONSTRUCTORS,
    /** The name may make the checker unwrap any newtype whose constructor is in scope. */
    COERCION
  }

  static GlobalUse of(Name name, Manner manner) {
    return new GlobalUse(name, "", manner);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GlobalUse use
        && manner == use.manner
        && name.equals(use.name)
        && qualifier.equals(use.qualifier);
  }

  @Override
  public int hashCode() {
    return name.hashCode() + 31 * qualifier.hashCode();
  }
}
