package dev.thrush.report;

/** An entry of the catalogue: one kind of diagnostic. */
public interface Code {
  /** GHC's own code, as {@code GHC-83865}, or a word of Thrush's where GHC has none. */
  String id();

  default Severity severity() {
    return Severity.ERROR;
  }

  /** The code for a number of the Haskell Error Index. */
  static String ghc(int number) {
    String digits = Integer.toString(number);
    return "GHC-" + "0".repeat(5 - digits.length()) + digits;
  }
}
