package dev.thrush.ide.hover;

/** Puts source text into Markdown so that it stays text: no HTML, no links, no broken fences. */
public final class Markdown {
  private static final String SPECIAL = "\\`*_[]<>&!#|~$";

  private Markdown() {}

  /** Prose with every character that Markdown could act on escaped. */
  public static String text(String plain) {
    var escaped = new StringBuilder(plain.length() + 8);
    for (int index = 0; index < plain.length(); index++) {
      char character = plain.charAt(index);
      if (SPECIAL.indexOf(character) >= 0) {
        escaped.append('\\');
      }
      escaped.append(character);
    }
    return escaped.toString();
  }

  /** An inline code span, on one line. */
  public static String code(String source) {
    String line = source.replace('\n', ' ').replace('\r', ' ');
    String ticks = "`".repeat(longestBackquoteRun(line) + 1);
    String padding = ticks.length() > 1 || line.isEmpty() ? " " : "";
    return ticks + padding + line + padding + ticks;
  }

  /** A block of Haskell whose fence the source cannot close. */
  public static String block(String source) {
    String fence = "`".repeat(Math.max(3, longestBackquoteRun(source) + 1));
    return fence + "haskell\n" + source + "\n" + fence;
  }

  private static int longestBackquoteRun(String source) {
    int longest = 0;
    int run = 0;
    for (int index = 0; index < source.length(); index++) {
      run = source.charAt(index) == '`' ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest;
  }
}
