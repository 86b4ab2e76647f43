package dev.thrush.syntax;

import java.util.Map;

/**
 * What the parser must know about a file beyond its text.
 *
 * @param language the language before the file's own pragmas
 * @param macros CPP's predefined macros: from {@code NAME} or {@code NAME(a,b)} to the body. A
 *     {@code MIN_VERSION_} macro that is not among them holds for every version.
 */
public record ParseOptions(
    Language language,
    boolean literate,
    boolean boot,
    Map<String, String> macros,
    Includes includes) {
  /** A plain GHC2021 file with no project. */
  public static final ParseOptions DEFAULT = of(Language.GHC2021);

  public static ParseOptions of(Language language) {
    return new ParseOptions(language, false, false, Map.of(), Includes.NONE);
  }

  /** These options for a file whose name says whether it is literate or a boot file. */
  public ParseOptions forFile(String fileName) {
    return new ParseOptions(
        language,
        fileName.endsWith(".lhs") || fileName.endsWith(".lhs-boot"),
        fileName.endsWith("hs-boot"),
        macros,
        includes);
  }

  public ParseOptions withLanguage(Language newLanguage) {
    return new ParseOptions(newLanguage, literate, boot, macros, includes);
  }

  public ParseOptions withPreprocessor(Map<String, String> newMacros, Includes newIncludes) {
    return new ParseOptions(language, literate, boot, newMacros, newIncludes);
  }
}
