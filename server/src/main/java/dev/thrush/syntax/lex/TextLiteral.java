package dev.thrush.syntax.lex;

import dev.thrush.syntax.Extension;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.tree.Constant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one character or string literal (Haskell Report 2.6), or the tick of a promoted name. */
final class TextLiteral {
  /** By code, with SOH before SO as the longest match needs. */
  private static final List<String> CONTROL_NAMES =
      List.of(
          "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF",
          "CR", "SO", "SI", "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM",
          "SUB", "ESC", "FS", "GS", "RS", "US", "SP");

  private static final String ESCAPE_LETTERS = "abfnrtv\\\"'";
  private static final String ESCAPED = "\007\b\f\n\r\t\013\\\"'";
  private static final String TRIPLE_QUOTE = "\"\"\"";

  private final Scan scan;
  private final StringBuilder value = new StringBuilder();
  private int offset;
  private @Nullable LexicalProblem problem;

  TextLiteral(Scan scan) {
    this.scan = scan;
    offset = scan.position + 1;
  }

  Lexeme string() {
    if (scan.has(Extension.MULTILINE_STRINGS) && scan.sees(scan.position, TRIPLE_QUOTE)) {
      return multiline();
    }
    return readString()
        ? finish(TokenKind.STRING, Constant.Form.STRING, "Addr#")
        : unclosedString();
  }

  /** {@code #"any text"}. */
  Lexeme label(int quote) {
    offset = quote + 1;
    return readString()
        ? scan.name(TokenKind.LABEL, offset, "", value.toString())
        : unclosedString();
  }

  Lexeme characterOrTick() {
    int start = scan.position;
    int first = scan.codePointAt(offset);
    if (first == '\'') {
      return scan.token(TokenKind.DOUBLE_TICK, start + 2);
    }
    if (first == '\\') {
      escape();
    } else if (Characters.isLineEnd(first) || offset >= scan.text.length()) {
      return scan.error(
          offset, LexicalProblem.of(start, offset, "this `'` has no character after it"));
    } else if (scan.at(offset + Character.charCount(first)) == '\'') {
      plainCharacter(first);
    } else {
      return scan.token(TokenKind.TICK, start + 1);
    }
    if (problem != null && scan.at(offset) != '\'' && scan.at(offset + 1) == '\'') {
      offset++;
    }
    if (scan.at(offset) != '\'') {
      return scan.error(
          offset,
          LexicalProblem.of(start, offset, "this character literal has no closing `'`")
              .curedBy(scan.text.substring(start, offset) + "'"));
    }
    offset++;
    return finish(TokenKind.CHARACTER, Constant.Form.CHARACTER, "Char#");
  }

  private boolean readString() {
    while (true) {
      int character = scan.codePointAt(offset);
      if (character == '"') {
        offset++;
        return true;
      }
      if (Characters.isLineEnd(character) || offset >= scan.text.length()) {
        return false;
      }
      stringElement(character);
    }
  }

  private Lexeme unclosedString() {
    int start = scan.position;
    String written = scan.text.substring(start, offset);
    LexicalProblem unclosed =
        LexicalProblem.of(start, offset, "this string has no closing `\"` on its line");
    int curly = written.indexOf('”');
    if (curly >= 0) {
      return scan.error(
          offset,
          LexicalProblem.of(
                  start + curly,
                  start + curly + 1,
                  "Haskell needs the straight quote `\"` to close a string, not the curly `”`")
              .curedBy("\""));
    }
    return scan.error(offset, unclosed);
  }

  /** The indentation that GHC strips stays in the value, which only pattern coverage compares. */
  private Lexeme multiline() {
    int start = scan.position;
    offset = start + TRIPLE_QUOTE.length();
    while (!scan.sees(offset, TRIPLE_QUOTE)) {
      if (offset >= scan.text.length()) {
        return scan.error(
            scan.endOfLine(start),
            LexicalProblem.of(
                start,
                start + TRIPLE_QUOTE.length(),
                "this multi-line string has no closing `\"\"\"`"));
      }
      int character = scan.codePointAt(offset);
      if (Characters.isSpace(character)) {
        value.append(scan.at(offset++));
      } else {
        stringElement(character);
      }
    }
    offset += TRIPLE_QUOTE.length();
    return scan.literal(
        TokenKind.STRING,
        offset,
        new Constant(Constant.Form.STRING, value.toString(), null),
        problem);
  }

  private Lexeme finish(TokenKind kind, Constant.Form form, String primitiveType) {
    boolean primitive = scan.at(offset) == '#' && scan.has(Extension.MAGIC_HASH);
    Constant constant = new Constant(form, value.toString(), primitive ? primitiveType : null);
    if (primitive && form == Constant.Form.STRING && value.chars().anyMatch(unit -> unit > 0xFF)) {
      complain(
          LexicalProblem.of(
              scan.position, offset, "a primitive string can hold only characters up to `\\255`"));
    }
    return scan.literal(kind, primitive ? offset + 1 : offset, constant, problem);
  }

  private void stringElement(int character) {
    if (character != '\\') {
      plainCharacter(character);
    } else if (scan.at(offset + 1) == '&') {
      offset += 2;
    } else if (Characters.isSpace(scan.at(offset + 1))) {
      gap();
    } else {
      escape();
    }
  }

  private void plainCharacter(int character) {
    int end = offset + Character.charCount(character);
    if (Characters.isUndecodable(character)) {
      complain(LexicalProblem.of(offset, end, StrayCharacters.ENCODING));
    } else if (!Characters.isPrintable(character)) {
      String escaped =
          character == '\t'
              ? "\\t"
              : "\\" + character + (Characters.isDigit(scan.at(end)) ? "\\&" : "");
      String name = character == '\t' ? "a tab" : "an invisible character";
      complain(
          LexicalProblem.of(offset, end, name + " in a literal must be written `" + escaped + "`")
              .curedBy(escaped));
    }
    value.appendCodePoint(character);
    offset = end;
  }

  private void gap() {
    int end = offset + 1;
    while (Characters.isSpace(scan.at(end))) {
      end++;
    }
    if (scan.at(end) == '\\') {
      offset = end + 1;
      return;
    }
    complain(
        LexicalProblem.of(
                offset,
                end,
                "a `\\` before white space starts a gap, which must end with another `\\`")
            .curedBy(scan.text.substring(offset, end) + "\\"));
    offset = end;
  }

  private void escape() {
    int start = offset++;
    char first = scan.at(offset);
    int letter = ESCAPE_LETTERS.indexOf(first);
    if (letter >= 0) {
      escaped(ESCAPED.charAt(letter), 1);
    } else if (first == '^' && scan.at(offset + 1) >= '@' && scan.at(offset + 1) <= '_') {
      escaped(scan.at(offset + 1) - '@', 2);
    } else if (!numericEscape(start) && !namedEscape()) {
      String written = scan.text.substring(start, Math.min(offset + 1, scan.text.length())).strip();
      complain(
          LexicalProblem.of(
                  start,
                  offset,
                  "`" + written + "` is not an escape; a backslash itself is written `\\\\`")
              .curedBy("\\\\"));
    }
  }

  private boolean numericEscape(int start) {
    int radix =
        switch (scan.at(offset)) {
          case 'x', 'X' -> 16;
          case 'o', 'O' -> 8;
          default -> 10;
        };
    int digits = radix == 10 ? offset : offset + 1;
    int end = digits;
    int code = 0;
    while (scan.at(end) < 0x80 && Character.digit(scan.at(end), radix) >= 0) {
      code =
          Math.min(
              code * radix + Character.digit(scan.at(end++), radix), Character.MAX_CODE_POINT + 1);
    }
    if (end == digits) {
      return false;
    }
    if (code > Character.MAX_CODE_POINT) {
      complain(
          LexicalProblem.of(start, end, "this escape is beyond the last character, `\\1114111`"));
    }
    escaped(Math.min(code, Character.MAX_CODE_POINT), end - offset);
    return true;
  }

  private boolean namedEscape() {
    for (int code = 0; code < CONTROL_NAMES.size(); code++) {
      if (scan.sees(offset, CONTROL_NAMES.get(code))) {
        escaped(code, CONTROL_NAMES.get(code).length());
        return true;
      }
    }
    if (!scan.sees(offset, "DEL")) {
      return false;
    }
    escaped(0x7F, "DEL".length());
    return true;
  }

  private void escaped(int character, int length) {
    value.appendCodePoint(character);
    offset += length;
  }

  private void complain(LexicalProblem found) {
    if (problem == null) {
      problem = found;
    }
  }
}
