package dev.thrush.syntax.lex;

import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Language;
import dev.thrush.syntax.TokenKind;
import dev.thrush.syntax.tree.Constant;
import org.jspecify.annotations.Nullable;

/** A place in a text, with its column and the token that is being read there. */
final class Scan {
  private static final int TAB_STOP = 8;

  final String text;
  final Language language;
  int position;
  int tokenStart;
  int tokenColumn;
  boolean startsLine = true;

  /** The offset that column 0 would have if each character before on this line were one wide. */
  private int columnOrigin;

  private int reach;

  Scan(String text, Language language, int offset, int column) {
    this.text = text;
    this.language = language;
    position = offset;
    columnOrigin = offset - column;
  }

  /** The character at an offset, or NUL past the end; the look counts towards {@link #reach}. */
  char at(int offset) {
    if (offset > reach) {
      reach = offset;
    }
    return offset < text.length() ? text.charAt(offset) : '\0';
  }

  int codePointAt(int offset) {
    char unit = at(offset);
    return Character.isHighSurrogate(unit) && Character.isLowSurrogate(at(offset + 1))
        ? text.codePointAt(offset)
        : unit;
  }

  boolean sees(int offset, String expected) {
    for (int index = 0; index < expected.length(); index++) {
      if (at(offset + index) != expected.charAt(index)) {
        return false;
      }
    }
    return true;
  }

  /** The last offset on which any token so far depends. */
  int reach() {
    return Math.max(reach, position);
  }

  /** Records that a token depends on all the rest of the text, as an unclosed comment does. */
  void lookToEnd() {
    reach = Math.max(reach, text.length());
  }

  boolean has(Extension extension) {
    return language.has(extension);
  }

  int endOfLine(int offset) {
    int end = offset;
    while (end < text.length() && !Characters.isLineEnd(text.charAt(end))) {
      end++;
    }
    reach = Math.max(reach, end);
    return end;
  }

  int endOfName(int offset) {
    int end = offset;
    int length = text.length();
    // Nearly every name ends before any surrogate pair, which only the slower loop below reads.
    while (end < length && Characters.isNamePart(text.charAt(end))) {
      end++;
    }
    for (int next = codePointAt(end); Characters.isNamePart(next); next = codePointAt(end)) {
      end += Character.charCount(next);
    }
    return end;
  }

  int endOfSymbol(int offset) {
    int end = offset;
    for (int next = codePointAt(end); Characters.isSymbol(next); next = codePointAt(end)) {
      end += Character.charCount(next);
    }
    return end;
  }

  void beginToken() {
    tokenStart = position;
    tokenColumn = position - columnOrigin;
  }

  /** Moves on, keeping count of the columns of line ends, tabs and surrogate pairs. */
  void moveTo(int end) {
    for (int offset = position; offset < end; offset++) {
      char character = text.charAt(offset);
      if (character <= '\r') {
        if (character == '\t') {
          columnOrigin -= TAB_STOP - 1 - (offset - columnOrigin - 1) % TAB_STOP;
        } else if (Characters.isLineEnd(character)) {
          columnOrigin = offset;
        }
      } else if (Character.isLowSurrogate(character) || character == '\uFEFF') {
        columnOrigin++;
      }
    }
    position = end;
  }

  Lexeme token(TokenKind kind, int end) {
    return name(kind, end, "", kind.spelling());
  }

  Lexeme name(TokenKind kind, int end, String qualifier, String name) {
    return finish(
        new Lexeme(kind, tokenStart, end, tokenColumn, startsLine, qualifier, name, null, null));
  }

  Lexeme literal(TokenKind kind, int end, Constant constant, @Nullable LexicalProblem problem) {
    return finish(
        new Lexeme(kind, tokenStart, end, tokenColumn, startsLine, "", "", constant, problem));
  }

  Lexeme error(int end, LexicalProblem problem) {
    return finish(
        new Lexeme(
            TokenKind.ERROR, tokenStart, end, tokenColumn, startsLine, "", "", null, problem));
  }

  Lexeme comment(TokenKind kind, int end) {
    moveTo(end);
    return new Lexeme(kind, tokenStart, end, tokenColumn, startsLine, "", "", null, null);
  }

  /** Whether the end of a name, literal or bracket touches the token being read. */
  boolean followsOperand() {
    if (tokenStart == 0) {
      return false;
    }
    int before = text.codePointBefore(tokenStart);
    return switch (before) {
      case ')', ']', '"', '⟧', '⦈' -> true;
      case '}' -> !text.startsWith("-}", tokenStart - 2);
      default -> Characters.isNamePart(before);
    };
  }

  /** Whether a name, literal or bracket starts at an offset. */
  boolean startsOperand(int offset) {
    int next = codePointAt(offset);
    return switch (next) {
      case '(', '[', '"', '⟦', '⦇' -> true;
      case '{' -> at(offset + 1) != '-';
      default -> Characters.isNamePart(next);
    };
  }

  private Lexeme finish(Lexeme lexeme) {
    moveTo(lexeme.end());
    startsLine = false;
    return lexeme;
  }
}
