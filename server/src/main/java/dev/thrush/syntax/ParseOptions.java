package dev.thrush.syntax;

import java.util.List;
import java.util.Map;

/**
 * What the parser must know about a file beyond its text.
 *
 * @param language the language before the file's own pragmas
 * @param macros CPP's predefined macros: from {@code NAME} or {@code NAME(a,b)} to the body. A
 *     {@code MIN_VERSION_} macro that is not among them holds for every version.
 */
public record ParseOptions(
    Language language, Form form, boolean boot, Map<String, String> macros, Includes includes) {
  /** How the code is got from the file's text. */
  public enum Form {
    PLAIN,
    LITERATE,
    /** The Haskell blocks of a Markdown text, as {@code markdown-unlit} takes them. */
    MARKDOWN,
    /** By a program that the project names, which Thrush never runs. */
    UNKNOWN
  }

  /** A plain GHC2021 file with no project. */
  public static final ParseOptions DEFAULT = of(Language.GHC2021);

  public static ParseOptions of(Language language) {
    return new ParseOptions(language, Form.PLAIN, false, Map.of(), Includes.NONE);
  }

  /** These options for a file whose name says whether it is literate or a boot file. */
  public ParseOptions forFile(String fileName) {
    return new ParseOptions(
        language,
        fileName.endsWith(".lhs") || fileName.endsWith(".lhs-boot") ? Form.LITERATE : Form.PLAIN,
        fileName.endsWith("hs-boot"),
        macros,
        includes);
  }

  /**
   * These options under GHC flags that may name a preprocessor, {@code -F}, or an unlit program.
   */
  public ParseOptions withPrograms(List<String> flags) {
    Form chosen = flags.contains("-F") ? Form.UNKNOWN : form;
    if (chosen == Form.LITERATE && flags.stream().anyMatch(flag -> flag.startsWith("-pgmL"))) {
      chosen =
          flags.stream().anyMatch(flag -> flag.endsWith("markdown-unlit"))
              ? Form.MARKDOWN
              : Form.UNKNOWN;
    }
    return new ParseOptions(language, chosen, boot, macros, includes);
  }

  /** Whether the code is only a part of the text, or not known to be all of it. */
  public boolean literate() {
    return form != Form.PLAIN;
  }

  public ParseOptions withLanguage(Language newLanguage) {
    return new ParseOptions(newLanguage, form, boot, macros, includes);
  }

  public ParseOptions withPreprocessor(Map<String, String> newMacros, Includes newIncludes) {
    return new ParseOptions(language, form, boot, newMacros, newIncludes);
  }
}
