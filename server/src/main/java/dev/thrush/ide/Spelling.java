package dev.thrush.ide;

import java.util.Locale;

/** Questions about how names are spelt. */
public final class Spelling {
  private static final String SYMBOLS = "!#$%&*+./<=>?@\\^|-~:";

  private Spelling() {}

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
    return symbolic && !written.endsWith("#") || isOperator(written)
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
   * How many insertions, deletions, changes and swaps of neighbours turn one name into the other.
   */
  public static int distance(String first, String second) {
    int[][] table = new int[first.length() + 1][second.length() + 1];
    for (int row = 0; row <= first.length(); row++) {
      for (int column = 0; column <= second.length(); column++) {
        if (row == 0 || column == 0) {
          table[row][column] = row + column;
          continue;
        }
        int change = first.charAt(row - 1) == second.charAt(column - 1) ? 0 : 1;
        int best = Math.min(table[row - 1][column], table[row][column - 1]) + 1;
        best = Math.min(best, table[row - 1][column - 1] + change);
        if (row > 1
            && column > 1
            && first.charAt(row - 1) == second.charAt(column - 2)
            && first.charAt(row - 2) == second.charAt(column - 1)) {
          best = Math.min(best, table[row - 2][column - 2] + 1);
        }
        table[row][column] = best;
      }
    }
    return table[first.length()][second.length()];
  }
}
