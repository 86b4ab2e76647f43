package dev.thrush.ide.complete;

import dev.thrush.ide.Document;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.TextRange;
import dev.thrush.syntax.Edition;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Language;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Completes the name of a pragma, of an extension and of a warning flag. */
final class PragmaOffers {
  private static final List<String> PRAGMAS =
      List.of(
          "LANGUAGE",
          "OPTIONS_GHC",
          "INLINE",
          "NOINLINE",
          "INLINABLE",
          "OPAQUE",
          "SPECIALIZE",
          "RULES",
          "DEPRECATED",
          "WARNING",
          "MINIMAL",
          "COMPLETE",
          "UNPACK",
          "NOUNPACK",
          "SOURCE",
          "OVERLAPPING",
          "OVERLAPPABLE",
          "OVERLAPS",
          "INCOHERENT",
          "SCC",
          "ANN");
  private static final int LONGEST_PRAGMA = 2000;

  private PragmaOffers() {}

  /** Absent unless the cursor is where a pragma's own words belong. */
  static @Nullable Completions at(Document document, int offset) {
    String before = document.text().text().substring(Math.max(0, offset - LONGEST_PRAGMA), offset);
    int open = before.lastIndexOf("{-#");
    if (open < 0 || before.indexOf("-}", open) >= 0) {
      return null;
    }
    String lead = before.substring(before.lastIndexOf('\n', open) + 1, open);
    if (lead.contains("--") || lead.contains("\"")) {
      return null;
    }
    String inside = before.substring(open + "{-#".length()).stripLeading();
    int start = inside.length();
    while (start > 0
        && !Character.isWhitespace(inside.charAt(start - 1))
        && inside.charAt(start - 1) != ',') {
      start--;
    }
    String prefix = inside.substring(start);
    var typed = new Typed("", prefix, new TextRange(offset - prefix.length(), offset));
    var ranking = new Ranking(typed);
    String keyword = inside.toUpperCase(Locale.ROOT);
    if (start == 0) {
      ranking.addWords(PRAGMAS, Offer.Sort.KEYWORD, 0);
    } else if (keyword.startsWith("LANGUAGE")) {
      addExtensions(document.parsed().language(), ranking);
    } else if (keyword.startsWith("OPTIONS_GHC")) {
      addFlags(ranking);
    } else {
      return null;
    }
    return Completions.of(typed, ranking);
  }

  /** What would change the language comes before what is so already. */
  private static void addExtensions(Language language, Ranking ranking) {
    for (Extension extension : Extension.values()) {
      boolean on = language.has(extension);
      ranking.addWords(List.of(extension.ghcName()), Offer.Sort.OPTION, on ? 1 : 3);
      ranking.addWords(List.of("No" + extension.ghcName()), Offer.Sort.OPTION, on ? 2 : 0);
    }
    for (Edition edition : Edition.values()) {
      ranking.addWords(List.of(edition.ghcName()), Offer.Sort.OPTION, 2);
    }
  }

  private static void addFlags(Ranking ranking) {
    ranking.addWords(List.of("-Wall", "-Wextra", "-Werror", "-Weverything"), Offer.Sort.OPTION, 1);
    for (WarningFlag flag : WarningFlag.values()) {
      ranking.addWords(List.of("-W" + flag.flag(), "-Wno-" + flag.flag()), Offer.Sort.OPTION, 0);
    }
  }
}
