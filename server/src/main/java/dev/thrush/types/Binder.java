package dev.thrush.types;

/** A quantified variable, and whether its argument is, may be or may not be written. */
public record Binder(TypeVariable variable, Visibility visibility) {
  /** See "Inferred vs. specified type variables" in the GHC user's guide. */
  public enum Visibility {
    INFERRED,
    SPECIFIED,
    REQUIRED
  }

  public static Binder specified(TypeVariable variable) {
    return new Binder(variable, Visibility.SPECIFIED);
  }

  public static Binder inferred(TypeVariable variable) {
    return new Binder(variable, Visibility.INFERRED);
  }

  public boolean isRequired() {
    return visibility == Visibility.REQUIRED;
  }
}
