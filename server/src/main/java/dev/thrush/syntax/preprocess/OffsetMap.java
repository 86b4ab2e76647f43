package dev.thrush.syntax.preprocess;

import dev.thrush.source.TextEdit;
import dev.thrush.source.TextRange;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Relates offsets of the preprocessed text to those of the file. All of an expansion maps to its
 * call.
 */
public final class OffsetMap {
  public static final OffsetMap IDENTITY = new OffsetMap(List.of());

  private final List<Expansion> expansions;

  OffsetMap(List<Expansion> expansions) {
    this.expansions = expansions;
  }

  public boolean isIdentity() {
    return expansions.isEmpty();
  }

  /** Where text that starts at an offset of the preprocessed text starts in the file. */
  public int sourceStart(int offset) {
    Expansion last = expansions.isEmpty() ? null : lastFrom(offset, Expansion::code);
    return last == null ? offset : start(offset, last.code(), last.source());
  }

  /** Where text that ends at an offset of the preprocessed text ends in the file. */
  public int sourceEnd(int offset) {
    Expansion last = expansions.isEmpty() ? null : lastFrom(offset - 1, Expansion::code);
    return last == null ? offset : end(offset, last.code(), last.source());
  }

  public int codeStart(int offset) {
    Expansion last = lastFrom(offset, Expansion::source);
    return last == null ? offset : start(offset, last.source(), last.code());
  }

  public int codeEnd(int offset) {
    Expansion last = lastFrom(offset - 1, Expansion::source);
    return last == null ? offset : end(offset, last.source(), last.code());
  }

  /**
   * Whether the character at an offset of the preprocessed text comes from a macro or an include.
   */
  public boolean isExpanded(int offset) {
    Expansion last = lastFrom(offset, Expansion::code);
    return last != null && offset < last.code().end();
  }

  /** This map after an edit of the file that touches no expansion. */
  OffsetMap after(TextEdit edit) {
    List<Expansion> moved = new ArrayList<>(expansions.size());
    for (Expansion expansion : expansions) {
      boolean later = expansion.source().start() >= edit.range().end();
      moved.add(
          later
              ? new Expansion(
                  shifted(expansion.source(), edit.shift()),
                  shifted(expansion.code(), edit.shift()))
              : expansion);
    }
    return new OffsetMap(moved);
  }

  static TextRange shifted(TextRange range, int shift) {
    return new TextRange(range.start() + shift, range.end() + shift);
  }

  private static int start(int offset, TextRange from, TextRange to) {
    return offset < from.end() ? to.start() : offset - from.end() + to.end();
  }

  private static int end(int offset, TextRange from, TextRange to) {
    return Math.max(offset - from.end(), 0) + to.end();
  }

  private @Nullable Expansion lastFrom(int offset, Function<Expansion, TextRange> side) {
    int low = 0;
    int high = expansions.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (side.apply(expansions.get(middle)).start() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? null : expansions.get(low - 1);
  }

  /** A stretch of the file and the text that took its place. */
  record Expansion(TextRange source, TextRange code) {}
}
