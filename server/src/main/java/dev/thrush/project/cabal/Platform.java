package dev.thrush.project.cabal;

import java.util.Locale;

/** The operating system and processor, under the names that GHC's macros use. */
public record Platform(String system, String architecture) {
  public static Platform current() {
    String name = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    return new Platform(
        canonical(name.startsWith("windows") ? "windows" : name.replace(" ", "")),
        canonical(System.getProperty("os.arch", "")));
  }

  /** Cabal accepts several spellings of each. */
  static String canonical(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return switch (lower) {
      case "windows", "win32", "cygwin32" -> "mingw32";
      case "osx", "macosx" -> "darwin";
      case "amd64" -> "x86_64";
      case "arm64" -> "aarch64";
      case "x86", "i486", "i586", "i686" -> "i386";
      default -> lower;
    };
  }
}
