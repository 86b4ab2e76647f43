package dev.thrush.lsp;

import dev.thrush.source.SourceText;
import dev.thrush.source.TextRange;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between the protocol's positions and offsets. A position out of bounds is clamped. */
public final class Ranges {
  private Ranges() {}

  public static int offset(SourceText text, Position position) {
    return text.offsetOf(
        new dev.thrush.source.Position(position.getLine(), position.getCharacter()));
  }

  public static Position position(SourceText text, int offset) {
    var position = text.positionOf(offset);
    return new Position(position.line(), position.column());
  }

  public static Range range(SourceText text, TextRange range) {
    return new Range(position(text, range.start()), position(text, range.end()));
  }

  /** The offsets of a range, whose ends may come in either order. */
  public static TextRange textRange(SourceText text, Range range) {
    int start = offset(text, range.getStart());
    int end = offset(text, range.getEnd());
    return new TextRange(Math.min(start, end), Math.max(start, end));
  }
}
