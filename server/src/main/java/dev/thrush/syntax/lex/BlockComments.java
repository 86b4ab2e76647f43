package dev.thrush.syntax.lex;

import dev.thrush.syntax.TokenKind;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Nested comments, and the pragmas that open like them. */
final class BlockComments {
  private BlockComments() {}

  static Lexeme read(Scan scan) {
    int start = scan.position;
    Lexeme pragma = scan.at(start + 2) == '#' ? pragma(scan) : null;
    if (pragma != null) {
      return pragma;
    }
    String text = scan.text;
    int depth = 1;
    int offset = start + 2;
    while (offset + 1 < text.length()) {
      char character = text.charAt(offset++);
      if (character == '-' && text.charAt(offset) == '}') {
        offset++;
        if (--depth == 0) {
          return scan.comment(TokenKind.BLOCK_COMMENT, offset);
        }
      } else if (character == '{' && text.charAt(offset) == '-') {
        offset++;
        depth++;
      }
    }
    scan.lookToEnd();
    return scan.error(
        likelyEnd(scan),
        LexicalProblem.of(start, start + 2, "this `{-` comment has no closing `-}`"));
  }

  private static @Nullable Lexeme pragma(Scan scan) {
    int wordStart = scan.position + 3;
    while (Characters.isSpace(scan.at(wordStart))) {
      wordStart++;
    }
    int end = scan.endOfName(wordStart);
    String keyword = scan.text.substring(wordStart, end).toUpperCase(Locale.ROOT);
    return Reserved.isPragma(keyword) ? scan.name(TokenKind.OPEN_PRAGMA, end, "", keyword) : null;
  }

  /**
   * Where an unclosed comment was probably meant to end: before the first line that looks like a
   * declaration. Taking the whole file instead would make every later definition vanish.
   */
  private static int likelyEnd(Scan scan) {
    int end = scan.endOfLine(scan.position);
    while (end < scan.text.length()) {
      int next = scan.endOfLine(end + 1);
      String line = scan.text.substring(end + 1, next);
      boolean declares =
          line.contains(" :: ")
              || line.contains(" = ")
              || line.endsWith(" where")
              || line.startsWith("import ")
              || line.startsWith("module ");
      if (declares && Characters.isLower(line.charAt(0))) {
        break;
      }
      end = next;
    }
    return end;
  }
}
