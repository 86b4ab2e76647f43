package dev.thrush.syntax.lex;

import java.util.Arrays;

/** The character classes of Haskell Report 2.2, as GHC extends them to Unicode. */
public final class Characters {
  private static final byte OTHER = 0;
  private static final byte LOWER = 1;
  private static final byte UPPER = 2;
  private static final byte INSIDE_NAME = 3;
  private static final byte SYMBOL = 4;
  private static final byte SPACE = 5;
  private static final int REPLACEMENT = 0xFFFD;
  private static final byte[] ASCII = asciiClasses();

  private Characters() {}

  public static boolean isLower(int character) {
    return classOf(character) == LOWER;
  }

  public static boolean isUpper(int character) {
    return classOf(character) == UPPER;
  }

  public static boolean isNamePart(int character) {
    byte found = classOf(character);
    return found >= LOWER && found <= INSIDE_NAME;
  }

  public static boolean isSymbol(int character) {
    return classOf(character) == SYMBOL;
  }

  public static boolean isSpace(int character) {
    return classOf(character) == SPACE;
  }

  public static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  public static boolean isLineEnd(int character) {
    return character == '\n' || character == '\r';
  }

  /** Whether a decoder left this character in place of bytes that were not UTF-8. */
  static boolean isUndecodable(int character) {
    return character == REPLACEMENT;
  }

  /** Whether a character may stand unescaped in a literal. */
  static boolean isPrintable(int character) {
    if (character < ASCII.length) {
      return character >= ' ' && character < 0x7F;
    }
    return switch (Character.getType(character)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }

  private static byte classOf(int character) {
    return character < ASCII.length ? ASCII[character] : unicodeClassOf(character);
  }

  private static byte unicodeClassOf(int character) {
    return switch (Character.getType(character)) {
      case Character.UPPERCASE_LETTER, Character.TITLECASE_LETTER -> UPPER;
      case Character.LOWERCASE_LETTER, Character.OTHER_LETTER -> LOWER;
      case Character.MODIFIER_LETTER,
          Character.NON_SPACING_MARK,
          Character.DECIMAL_DIGIT_NUMBER,
          Character.LETTER_NUMBER,
          Character.OTHER_NUMBER ->
          INSIDE_NAME;
      case Character.CONNECTOR_PUNCTUATION,
          Character.DASH_PUNCTUATION,
          Character.OTHER_PUNCTUATION,
          Character.MATH_SYMBOL,
          Character.CURRENCY_SYMBOL,
          Character.MODIFIER_SYMBOL,
          Character.OTHER_SYMBOL ->
          isUndecodable(character) ? OTHER : SYMBOL;
      case Character.SPACE_SEPARATOR -> SPACE;
      default -> OTHER;
    };
  }

  private static byte[] asciiClasses() {
    byte[] classes = new byte[128];
    Arrays.fill(classes, 'a', 'z' + 1, LOWER);
    Arrays.fill(classes, 'A', 'Z' + 1, UPPER);
    Arrays.fill(classes, '0', '9' + 1, INSIDE_NAME);
    Arrays.fill(classes, '\t', '\r' + 1, SPACE);
    classes['_'] = LOWER;
    classes['\''] = INSIDE_NAME;
    classes[' '] = SPACE;
    String symbols = "!#$%&*+./<=>?@\\^|-~:";
    for (int index = 0; index < symbols.length(); index++) {
      classes[symbols.charAt(index)] = SYMBOL;
    }
    return classes;
  }
}
