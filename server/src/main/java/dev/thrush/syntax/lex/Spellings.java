package dev.thrush.syntax.lex;

import org.jspecify.annotations.Nullable;

/** One string for each distinct name in a text, found without copying the name first. */
public final class Spellings {
  private @Nullable String[] table = new String[128];
  private int count;

  String of(String text, int start, int end) {
    int hash = 0;
    for (int offset = start; offset < end; offset++) {
      hash = 31 * hash + text.charAt(offset);
    }
    int slot = slotOf(hash);
    for (String known = table[slot]; known != null; known = table[slot]) {
      if (known.hashCode() == hash
          && known.length() == end - start
          && text.startsWith(known, start)) {
        return known;
      }
      slot = (slot + 1) & (table.length - 1);
    }
    String fresh = text.substring(start, end);
    table[slot] = fresh;
    if (++count * 2 > table.length) {
      grow();
    }
    return fresh;
  }

  /** Names such as {@code x1, x2} have adjacent hashes, which the multiplication spreads out. */
  private int slotOf(int hash) {
    return ((hash * 0x9E3779B9) >>> 8) & (table.length - 1);
  }

  private void grow() {
    @Nullable String[] old = table;
    table = new String[old.length * 4];
    for (String name : old) {
      if (name != null) {
        int slot = slotOf(name.hashCode());
        while (table[slot] != null) {
          slot = (slot + 1) & (table.length - 1);
        }
        table[slot] = name;
      }
    }
  }
}
