package dev.thrush.fuzz;

import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Includes;
import dev.thrush.syntax.Language;
import dev.thrush.syntax.ParseOptions;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/**
 * Fuzzes CPP. What follows the first form feed is the text of every header that has a short name.
 */
public final class CppTarget {
  private static final Map<String, String> MACROS =
      Map.of(
          "__GLASGOW_HASKELL__",
          "906",
          "MIN_VERSION_base(a,b,c)",
          "((a) < 4 || (a) == 4 && (b) <= 18)");

  private CppTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String[] parts = new String(input, StandardCharsets.UTF_8).split("\f", 2);
    Includes includes =
        (name, from) ->
            name.length() < 4 ? new Includes.Included(name, parts[parts.length - 1]) : null;
    Invariants.check(
        parts[0],
        ParseOptions.of(Language.GHC2021.with(Extension.CPP)).withPreprocessor(MACROS, includes));
  }
}
