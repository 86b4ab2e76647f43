package dev.thrush.syntax.pieces;

import dev.thrush.source.Anchor;
import dev.thrush.syntax.parse.Input;
import dev.thrush.syntax.parse.Start;
import dev.thrush.syntax.tree.ModuleHeader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The pieces of a module with their offsets in the preprocessed text; the header is the first. */
public final class Pieces {
  private final Piece[] pieces;
  private final int[] starts;

  /** No piece's reach is longer. */
  private final int maxReach;

  private final int parsedDeclarations;
  private final AnchorIndex anchors;
  private final int[] remarkable;

  private Pieces(
      Piece[] pieces,
      int[] starts,
      int[] remarkable,
      int maxReach,
      int parsedDeclarations,
      AnchorIndex anchors) {
    this.pieces = pieces;
    this.starts = starts;
    this.remarkable = remarkable;
    this.maxReach = maxReach;
    this.parsedDeclarations = parsedDeclarations;
    this.anchors = anchors;
  }

  public static Pieces parse(Input input, Start first) {
    return new Pieces(new Piece[0], new int[0], new int[0], 0, 0, new AnchorIndex())
        .edit(input, first, new Difference(0, 0, 0));
  }

  /** Just the header of a module. */
  public static ModuleHeader parseHeader(Input input, Start first) {
    return (ModuleHeader) new PieceParser(input, first).header().node();
  }

  /** The pieces of a changed text, whose first token is given. */
  public Pieces edit(Input input, Start first, Difference changed) {
    int from = firstThatSaw(changed.sameUpTo());
    Start at = from == 0 ? first : startOf(from);
    List<Piece> fresh = new ArrayList<>();
    List<Integer> freshStarts = new ArrayList<>();
    int parsed = 0;
    int firstUnused = Math.max(from, 1);
    int resumed = from == 0 && resumesHeader(at, changed) ? 0 : -1;
    while (resumed < 0) {
      int index = from + fresh.size();
      PieceParser parser = new PieceParser(input, at);
      Piece piece = index == 0 ? parser.header() : parser.declaration();
      boolean unchanged = isUnchanged(index, at.offset(), piece, changed);
      parsed += unchanged || index == 0 ? 0 : 1;
      fresh.add(unchanged ? piece.withTreeOf(pieces[index]) : piece);
      freshStarts.add(at.offset());
      firstUnused = unchanged ? index + 1 : firstUnused;
      at = parser.next();
      resumed =
          at.offset() >= input.text().length()
              ? pieces.length
              : resumption(at, changed, firstUnused);
    }
    return spliced(from, fresh, freshStarts, resumed, changed.shift(), parsed);
  }

  public int size() {
    return pieces.length;
  }

  public Piece get(int index) {
    return pieces[index];
  }

  public Start startOf(int index) {
    return new Start(starts[index], pieces[index].column(), pieces[index].indent());
  }

  public int offsetOf(int index) {
    return starts[index];
  }

  /** The last piece that starts at or before an offset, or the header. */
  public int indexAt(int offset) {
    int found = Arrays.binarySearch(starts, 1, starts.length, offset);
    return found >= 0 ? found : -found - 2;
  }

  /** The piece with an anchor, or -1. */
  public int indexOf(Anchor anchor) {
    return anchors.find(anchor, pieces);
  }

  public int parsedDeclarations() {
    return parsedDeclarations;
  }

  /** The positions, in order, of the pieces that have a diagnostic, a tab or an import. */
  public int[] remarkable() {
    return remarkable.clone();
  }

  /** How many leading declarations, up to a limit, are the same objects in another version. */
  public int sameTreesFromFront(Pieces other, int limit) {
    Piece[] theirs = other.pieces;
    int index = 1;
    // Pieces are compared first, which touches only the two arrays.
    while (index <= limit
        && (pieces[index] == theirs[index] || pieces[index].node() == theirs[index].node())) {
      index++;
    }
    return index - 1;
  }

  /** The same for the trailing ones. */
  public int sameTreesFromBack(Pieces other, int limit) {
    Piece[] theirs = other.pieces;
    int shift = theirs.length - pieces.length;
    int last = pieces.length - 1;
    int index = last;
    while (index > last - limit
        && (pieces[index] == theirs[index + shift]
            || pieces[index].node() == theirs[index + shift].node())) {
      index--;
    }
    return last - index;
  }

  private int firstThatSaw(int offset) {
    int first = pieces.length == 0 ? 0 : indexAt(offset);
    for (int index = first - 1; index >= 0 && starts[index] + maxReach >= offset; index--) {
      if (starts[index] + pieces[index].reach() >= offset) {
        first = index;
      }
    }
    return first;
  }

  /**
   * A piece that only looked ahead into the change keeps its tree, if it still ends where it did.
   */
  private boolean isUnchanged(int index, int offset, Piece piece, Difference changed) {
    return index < pieces.length
        && starts[index] == offset
        && pieces[index].length() == piece.length()
        && offset + piece.length() <= changed.sameUpTo()
        && piece.diagnostics().isEmpty()
        && pieces[index].diagnostics().isEmpty();
  }

  private boolean resumesHeader(Start at, Difference changed) {
    return pieces.length > 0
        && starts[0] >= changed.sameFrom()
        && startOf(0).equals(new Start(at.offset() - changed.shift(), at.column(), at.indent()));
  }

  /** The old declaration that starts in this state after the change, or -1. */
  private int resumption(Start at, Difference changed, int firstUnused) {
    int old = at.offset() - changed.shift();
    if (old < changed.sameFrom() || pieces.length == 0) {
      return -1;
    }
    int index = indexAt(old);
    return index >= firstUnused && startOf(index).equals(new Start(old, at.column(), at.indent()))
        ? index
        : -1;
  }

  private Pieces spliced(
      int from, List<Piece> fresh, List<Integer> freshStarts, int resumed, int shift, int parsed) {
    int tail = from + fresh.size();
    Piece[] newPieces = Arrays.copyOf(pieces, tail + pieces.length - resumed);
    int[] newStarts = Arrays.copyOf(starts, newPieces.length);
    int longest = maxReach;
    for (int index = 0; index < fresh.size(); index++) {
      newPieces[from + index] = fresh.get(index);
      newStarts[from + index] = freshStarts.get(index);
      longest = Math.max(longest, fresh.get(index).reach());
    }
    System.arraycopy(pieces, resumed, newPieces, tail, pieces.length - resumed);
    for (int index = resumed; index < pieces.length; index++) {
      newStarts[tail + index - resumed] = starts[index] + shift;
    }
    return new Pieces(
        newPieces,
        newStarts,
        remarkableAfter(from, fresh, resumed),
        longest,
        parsed,
        anchors.after(from, fresh, tail - resumed));
  }

  private int[] remarkableAfter(int from, List<Piece> fresh, int resumed) {
    int[] found = new int[remarkable.length + fresh.size()];
    int count = 0;
    while (count < remarkable.length && remarkable[count] < from) {
      found[count] = remarkable[count];
      count++;
    }
    for (int index = 0; index < fresh.size(); index++) {
      if (fresh.get(index).isRemarkable()) {
        found[count++] = from + index;
      }
    }
    for (int index : remarkable) {
      if (index >= resumed) {
        found[count++] = index - resumed + from + fresh.size();
      }
    }
    return Arrays.copyOf(found, count);
  }
}
