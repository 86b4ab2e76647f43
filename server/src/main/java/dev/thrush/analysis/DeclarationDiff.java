package dev.thrush.analysis;

import dev.thrush.syntax.tree.Declaration;
import java.util.List;

/**
 * The stretch in which two lists of declarations differ, by identity: from {@code start} up to
 * {@code oldEnd} in the one and {@code newEnd} in the other.
 */
record DeclarationDiff(int start, int oldEnd, int newEnd) {
  static DeclarationDiff of(List<Declaration> before, List<Declaration> after) {
    int shorter = Math.min(before.size(), after.size());
    int start = 0;
    while (start < shorter && before.get(start) == after.get(start)) {
      start++;
    }
    int oldEnd = before.size();
    int newEnd = after.size();
    while (oldEnd > start && newEnd > start && before.get(oldEnd - 1) == after.get(newEnd - 1)) {
      oldEnd--;
      newEnd--;
    }
    return new DeclarationDiff(start, oldEnd, newEnd);
  }
}
