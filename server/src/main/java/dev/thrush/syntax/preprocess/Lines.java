package dev.thrush.syntax.preprocess;

import dev.thrush.syntax.lex.Characters;

/** Finds the ends of lines, C names and quotations. */
final class Lines {
  private Lines() {}

  /** The offset of the terminator of the line that holds an offset. */
  static int end(String text, int offset) {
    int end = offset;
    while (end < text.length() && !Characters.isLineEnd(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The start of the line after the one that ends at an offset. */
  static int next(String text, int end) {
    return Math.min(text.startsWith("\r\n", end) ? end + 2 : end + 1, text.length());
  }

  /** The end of the run of letters, digits and underscores at an offset. */
  static int nameEnd(String text, int offset) {
    int end = offset;
    while (end < text.length() && isNamePart(text.charAt(end))) {
      end++;
    }
    return end;
  }

  static int spaceEnd(String text, int offset) {
    int end = offset;
    while (end < text.length() && text.charAt(end) <= ' ') {
      end++;
    }
    return end;
  }

  /**
   * The end of the quotation at an offset. To traditional CPP, one with no partner ends with its
   * line.
   */
  static int quoteEnd(String text, int offset) {
    int end = offset + 1;
    while (end < text.length() && !Characters.isLineEnd(text.charAt(end))) {
      char character = text.charAt(end++);
      if (character == text.charAt(offset)) {
        break;
      }
      if (character == '\\' && end < text.length() && !Characters.isLineEnd(text.charAt(end))) {
        end++;
      }
    }
    return end;
  }

  /** Appends as many spaces as a stretch has characters, but keeps its line ends. */
  static void blank(StringBuilder output, String text, int start, int end) {
    for (int offset = start; offset < end; offset++) {
      char character = text.charAt(offset);
      output.append(Characters.isLineEnd(character) ? character : ' ');
    }
  }

  private static boolean isNamePart(char character) {
    return character < 0x80 && character != '\'' && Characters.isNamePart(character);
  }
}
