package dev.thrush.source;

import org.jspecify.annotations.Nullable;

/**
 * A half-open stretch of UTF-16 offsets, counted from an anchor. Only the parsed module knows where
 * an anchor stands today, so it is the one that turns a span into a {@link TextRange}.
 */
public record Span(Anchor anchor, int start, int end) {
  /** The span from the start of this one to the end of {@code last}, which has the same anchor. */
  public Span to(Span last) {
    return new Span(anchor, start, Math.max(start, last.end));
  }

  public Span atStart() {
    return new Span(anchor, start, start);
  }

  public Span atEnd() {
    return new Span(anchor, end, end);
  }

  public int length() {
    return end - start;
  }

  public boolean contains(Span other) {
    return anchor == other.anchor && start <= other.start && other.end <= end;
  }

  /** Whether a cursor at this offset from the anchor is in the span or at one of its ends. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span span
        && anchor == span.anchor
        && start == span.start
        && end == span.end;
  }

  @Override
  public int hashCode() {
    return start * 8191 + end + System.identityHashCode(anchor);
  }
}
