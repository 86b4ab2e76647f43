package dev.thrush.syntax.parse;

import dev.thrush.source.Anchor;
import dev.thrush.source.Span;
import dev.thrush.syntax.lex.Lexeme;
import dev.thrush.syntax.preprocess.OffsetMap;

/** Makes spans from an anchor out of offsets in the preprocessed text. */
public final class Spans {
  private final Anchor anchor;
  private final OffsetMap map;
  private final int origin;

  /** Spans from an anchor that stands at an offset of the preprocessed text. */
  public Spans(Anchor anchor, OffsetMap map, int offset) {
    this.anchor = anchor;
    this.map = map;
    origin = anchor == Anchor.FILE ? 0 : map.sourceStart(offset);
  }

  public Anchor anchor() {
    return anchor;
  }

  public Span of(int start, int end) {
    int from = map.sourceStart(start);
    return new Span(anchor, from - origin, (end == start ? from : map.sourceEnd(end)) - origin);
  }

  public Span of(Lexeme lexeme) {
    return of(lexeme.start(), lexeme.end());
  }
}
