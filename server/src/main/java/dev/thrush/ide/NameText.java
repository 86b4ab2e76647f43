package dev.thrush.ide;

import dev.thrush.syntax.Spelling;
import java.util.Locale;

/** Questions about how names are spelt. */
public final class NameText {
  private static final String SYMBOLS = "!#$%&*+./<=>?@\\^|-~:";

  private NameText() {}

  public static boolean isNameCharacter(int character) {
    return Character.isLetterOrDigit(character)
        || character == '_'
        || character == '\''
        || Character.getType(character) == Character.NON_SPACING_MARK;
  }

  public static boolean isSymbolCharacter(int character) {
    return character < 128
        ? SYMBOLS.indexOf(character) >= 0
        : !isNameCharacter(character) && !Character.isSpaceChar(character);
  }

  public static boolean isOperator(String name) {
    return isSymbolCharacter(name.codePointAt(0));
  }

  public static boolean isCapitalised(String name) {
    return !name.isEmpty()
        && (Character.isUpperCase(name.codePointAt(0))
            || Character.isTitleCase(name.codePointAt(0)));
  }

  public static String capitalised(String name) {
    int first = name.offsetByCodePoints(0, 1);
    return name.substring(0, first).toUpperCase(Locale.ROOT) + name.substring(first);
  }

  public static String uncapitalised(String name) {
    int first = name.offsetByCodePoints(0, 1);
    return name.substring(0, first).toLowerCase(Locale.ROOT) + name.substring(first);
  }

  /** A name, perhaps qualified, as it is written before its arguments. */
  public static String prefixForm(String written) {
    boolean symbolic = isSymbolCharacter(written.codePointBefore(written.length()));
    return (symbolic && !written.endsWith("#")) || isOperator(written)
        ? "(" + written + ")"
        : written;
  }

  /** Whether a name has the query's characters in order, whatever their case. */
  public static boolean hasSubsequence(String name, String query) {
    int matched = 0;
    for (int index = 0; index < name.length() && matched < query.length(); index++) {
      if (Character.toLowerCase(name.charAt(index))
          == Character.toLowerCase(query.charAt(matched))) {
        matched++;
      }
    }
    return matched == query.length();
  }

  /**
   * Whether one name could be a slip of the hand for the other. Short names are too near to tell.
   */
  public static boolean areAlike(String first, String second) {
    int shorter = Math.min(first.length(), second.length());
    return first.equalsIgnoreCase(second)
        || (shorter >= 3
            && Spelling.distance(first, second) * 4 <= Math.max(first.length(), second.length()));
  }
}
