package dev.thrush.source;

/**
 * The identity of a piece of a file that moves as a whole: a top-level declaration or the module
 * header. Offsets that count from an anchor stay valid when text is edited elsewhere.
 */
public final class Anchor {
  /** The start of the file, for positions that belong to no declaration. */
  public static final Anchor FILE = new Anchor();
}
