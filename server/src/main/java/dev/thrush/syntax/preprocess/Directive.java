package dev.thrush.syntax.preprocess;

import dev.thrush.syntax.lex.Characters;
import org.jspecify.annotations.Nullable;

/**
 * A directive of CPP, with its continuation lines joined and its comments removed.
 *
 * @param end the offset of the terminator of its last line
 */
record Directive(String name, String argument, int start, int end) {
  /**
   * Stands where a comment was, so that the names on either side stay apart until a macro is
   * applied.
   */
  static final char PASTE = '\0';

  /**
   * The directive whose {@code #} is at an offset; as under GHC, an unknown one is ordinary text.
   */
  static @Nullable Directive at(String text, int start) {
    int nameStart = start + 1;
    while (text.startsWith(" ", nameStart) || text.startsWith("\t", nameStart)) {
      nameStart++;
    }
    int offset = Lines.nameEnd(text, nameStart);
    String name = text.substring(nameStart, offset);
    if (!isKnown(name)) {
      return null;
    }
    StringBuilder argument = new StringBuilder();
    char quote = ' ';
    while (offset < text.length() && !Characters.isLineEnd(text.charAt(offset))) {
      char character = text.charAt(offset);
      int close =
          quote == ' ' && text.startsWith("/*", offset) ? text.indexOf("*/", offset + 2) : -1;
      if (close >= 0) {
        argument.append(name.equals("define") ? PASTE : ' ');
        offset = close + 2;
      } else if (character == '\\' && endsLine(text, offset + 1)) {
        offset = Lines.next(text, Lines.end(text, offset));
      } else {
        if (character == '"') {
          quote = quote == ' ' ? character : ' ';
        }
        argument.append(character);
        offset++;
      }
    }
    return new Directive(name, argument.toString().trim(), start, offset);
  }

  /** The name that the argument starts with. */
  String firstName() {
    return argument.substring(0, Lines.nameEnd(argument, 0));
  }

  private static boolean endsLine(String text, int from) {
    int offset = from;
    while (text.startsWith(" ", offset) || text.startsWith("\t", offset)) {
      offset++;
    }
    return offset == text.length() || Characters.isLineEnd(text.charAt(offset));
  }

  private static boolean isKnown(String name) {
    return switch (name) {
      case "if",
          "ifdef",
          "ifndef",
          "elif",
          "else",
          "endif",
          "define",
          "undef",
          "include",
          "error",
          "warning",
          "line",
          "pragma" ->
          true;
      default -> false;
    };
  }
}
