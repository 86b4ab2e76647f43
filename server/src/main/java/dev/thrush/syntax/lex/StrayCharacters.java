package dev.thrush.syntax.lex;

import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.tree.Constant;

/** Characters that start no token, most of which come from pasting or from a wrong encoding. */
final class StrayCharacters {
  static final String ENCODING =
      "these bytes are not UTF-8; the file seems to be saved as Latin-1 or Windows-1252, and"
          + " Haskell source must be UTF-8";

  private StrayCharacters() {}

  static Lexeme read(Scan scan) {
    int start = scan.position;
    int character = scan.codePointAt(start);
    int end = start + Character.charCount(character);
    if (Characters.isUndecodable(character)) {
      return scan.error(end, LexicalProblem.of(start, end, ENCODING));
    }
    if ("“”„".indexOf(character) >= 0) {
      return curlyQuoted(scan, "“”\"", "\"");
    }
    if ("‘’".indexOf(character) >= 0) {
      return curlyQuoted(scan, "‘’'", "'");
    }
    String name = String.format("U+%04X", character);
    if (Characters.isPrintable(character)) {
      return scan.error(
          end,
          LexicalProblem.of(
              start,
              end,
              "`"
                  + Character.toString(character)
                  + "` ("
                  + name
                  + ") may stand only in a string, a comment or the middle of a name"));
    }
    return scan.error(
        end,
        LexicalProblem.of(start, end, "there is an invisible character, " + name + ", here")
            .curedBy(""));
  }

  private static Lexeme curlyQuoted(Scan scan, String closers, String straight) {
    int start = scan.position;
    String message =
        "Haskell needs the straight quote `"
            + straight
            + "`, not the curly `"
            + scan.at(start)
            + "`";
    boolean string = straight.equals("\"");
    int limit = string ? scan.endOfLine(start) : Math.min(scan.endOfLine(start), start + 4);
    for (int close = start + 1; close < limit; close++) {
      if (closers.indexOf(scan.at(close)) >= 0 && (string || !scan.followsOperand())) {
        String content = scan.text.substring(start + 1, close);
        return scan.literal(
            string ? TokenKind.STRING : TokenKind.CHARACTER,
            close + 1,
            new Constant(string ? Constant.Form.STRING : Constant.Form.CHARACTER, content, null),
            LexicalProblem.of(start, close + 1, message).curedBy(straight + content + straight));
      }
    }
    return scan.error(start + 1, LexicalProblem.of(start, start + 1, message).curedBy(straight));
  }
}
