package dev.thrush.syntax;

import java.util.Arrays;

/** How alike two words are. */
public final class Spelling {
  private Spelling() {}

  /**
   * The fewest insertions, deletions, replacements and swaps of neighbours that turn one into the
   * other.
   */
  public static int distance(String first, String second) {
    int[] older = new int[second.length() + 1];
    int[] old = new int[second.length() + 1];
    Arrays.setAll(old, column -> column);
    for (int row = 1; row <= first.length(); row++) {
      int[] current = new int[second.length() + 1];
      current[0] = row;
      for (int column = 1; column <= second.length(); column++) {
        int replaced =
            old[column - 1] + (first.charAt(row - 1) == second.charAt(column - 1) ? 0 : 1);
        current[column] = Math.min(replaced, Math.min(old[column], current[column - 1]) + 1);
        if (row > 1
            && column > 1
            && first.charAt(row - 1) == second.charAt(column - 2)
            && first.charAt(row - 2) == second.charAt(column - 1)) {
          current[column] = Math.min(current[column], older[column - 2] + 1);
        }
      }
      older = old;
      old = current;
    }
    return old[second.length()];
  }
}
