package dev.thrush.types;

/** How a parameter takes part in coercions ("Roles" in the GHC user's guide). */
public enum Role {
  NOMINAL,
  REPRESENTATIONAL,
  PHANTOM
}
