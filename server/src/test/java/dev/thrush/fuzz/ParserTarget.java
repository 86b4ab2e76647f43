package dev.thrush.fuzz;

import dev.thrush.syntax.Edition;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Language;
import dev.thrush.syntax.ParseOptions;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Fuzzes the lexer, layout, the parser and its reuse. The input's length picks the language. */
public final class ParserTarget {
  private static final List<ParseOptions> OPTIONS =
      List.of(
          ParseOptions.DEFAULT,
          ParseOptions.of(Language.of(Edition.HASKELL_98)),
          ParseOptions.of(everyExtension()),
          ParseOptions.DEFAULT.forFile("A.lhs"));

  private ParserTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Invariants.check(
        new String(input, StandardCharsets.UTF_8), OPTIONS.get(input.length % OPTIONS.size()));
  }

  private static Language everyExtension() {
    Language language = Language.GHC2021;
    for (Extension extension : Extension.values()) {
      language = language.with(extension);
    }
    return language.without(Extension.CPP);
  }
}
