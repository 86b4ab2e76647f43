package dev.thrush.ide.complete;

import dev.thrush.ide.NameText;
import dev.thrush.source.SourceText;
import dev.thrush.source.TextRange;

/**
 * The part of a name that stands before the cursor.
 *
 * @param qualifier the module before the last dot, or the empty string
 * @param range where the prefix is, which is what a completion replaces
 */
record Typed(String qualifier, String prefix, TextRange range) {
  static Typed before(SourceText source, int offset) {
    String text = source.text();
    int start = wordStart(text, offset);
    if (start == offset && !followsQualifier(text, offset)) {
      while (start > 0
          && NameText.isSymbolCharacter(text.codePointBefore(start))
          && !followsQualifier(text, start)) {
        start -= Character.charCount(text.codePointBefore(start));
      }
      if (offset - start == 1 && ".\\@!".indexOf(text.charAt(start)) >= 0) {
        start = offset;
      }
    }
    int first = start;
    while (followsQualifier(text, first)) {
      first = wordStart(text, first - 1);
    }
    String qualifier = first == start ? "" : text.substring(first, start - 1);
    return new Typed(qualifier, text.substring(start, offset), new TextRange(start, offset));
  }

  /** Where the qualifier starts. */
  int start() {
    return qualifier.isEmpty() ? range.start() : range.start() - qualifier.length() - 1;
  }

  boolean isOperator() {
    return !prefix.isEmpty() && NameText.isOperator(prefix);
  }

  /** How well a name matches, from 0 for the very letters; negative if it does not. */
  int distanceTo(String name) {
    if (name.startsWith(prefix)) {
      return 0;
    }
    if (name.regionMatches(true, 0, prefix, 0, prefix.length())) {
      return 1;
    }
    boolean sameInitial = name.regionMatches(true, 0, prefix, 0, 1);
    return sameInitial && NameText.hasSubsequence(name, prefix) ? 2 : -1;
  }

  private static boolean followsQualifier(String text, int offset) {
    if (offset < 2 || text.charAt(offset - 1) != '.') {
      return false;
    }
    return NameText.isCapitalised(text.substring(wordStart(text, offset - 1), offset - 1));
  }

  private static int wordStart(String text, int end) {
    int start = end;
    while (start > 0 && NameText.isNameCharacter(text.codePointBefore(start))) {
      start -= Character.charCount(text.codePointBefore(start));
    }
    while (start < end && text.charAt(start) == '\'') {
      start++;
    }
    return start;
  }
}
