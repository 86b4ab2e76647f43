package dev.thrush.syntax.lex;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Span;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The warnings for pragmas that are read as comments. */
public final class SkippedPragmas {
  private static final List<String> FOR_OTHER_TOOLS =
      List.of("LINE", "COLUMN", "INCLUDE", "CFILES", "CONTRACT", "HLINT");

  private SkippedPragmas() {}

  /** The word that a pragma opens with, in capitals. */
  public static String keyword(String text, Lexeme comment) {
    int start = comment.start() + "{-#".length();
    while (start < comment.end() && Characters.isSpace(text.charAt(start))) {
      start++;
    }
    int end = start;
    while (end < comment.end() && Characters.isNamePart(text.charAt(end))) {
      end++;
    }
    return text.substring(start, end).toUpperCase(Locale.ROOT);
  }

  /** The warning for a pragma that has no effect where it stands, unless another tool reads it. */
  public static @Nullable Diagnostic warning(String keyword, Span span) {
    if (keyword.equals("LANGUAGE") || keyword.equals("OPTIONS_GHC") || keyword.equals("OPTIONS")) {
      return Diagnostic.of(
          WarningFlag.MISPLACED_PRAGMAS,
          span,
          "this `"
              + keyword
              + "` pragma has no effect here; it must come before the `module` line and all code");
    }
    if (keyword.startsWith("OPTIONS_") || FOR_OTHER_TOOLS.contains(keyword)) {
      return null;
    }
    return Diagnostic.of(
        WarningFlag.UNRECOGNISED_PRAGMAS,
        span,
        keyword.isEmpty()
            ? "this pragma has no name, so it is only a comment"
            : "`" + keyword + "` is not a pragma that GHC knows, so this is only a comment");
  }
}
