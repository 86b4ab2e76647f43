package dev.thrush.library.format;

/** The bytes are not a pack of this format version. */
public final class DamagedPackException extends RuntimeException {
  private static final long serialVersionUID = 1;

  DamagedPackException(String what) {
    super("a package's interface is damaged: " + what);
  }
}
