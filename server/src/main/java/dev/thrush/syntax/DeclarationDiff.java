package dev.thrush.syntax;

import dev.thrush.syntax.pieces.Pieces;

/**
 * The stretch in which the declarations of two versions of a module differ, by identity: from
 * {@code start} up to {@code oldEnd} in the one and {@code newEnd} in the other.
 */
public record DeclarationDiff(int start, int oldEnd, int newEnd) {
  static DeclarationDiff of(Pieces before, Pieces after) {
    int shorter = Math.min(before.size(), after.size()) - 1;
    int start = before.sameTreesFromFront(after, shorter);
    int suffix = before.sameTreesFromBack(after, shorter - start);
    return new DeclarationDiff(start, before.size() - 1 - suffix, after.size() - 1 - suffix);
  }
}
