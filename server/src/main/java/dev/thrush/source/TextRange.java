package dev.thrush.source;

/** A half-open stretch of UTF-16 offsets from the start of a file. */
public record TextRange(int start, int end) {
  /** The stretch between the end of this range and the start of a later one. */
  public TextRange gapTo(TextRange later) {
    return new TextRange(/* start= */ end, /* end= */ later.start);
  }

  public int length() {
    return end - start;
  }

  /** Whether a cursor at this offset is in the range or at one of its ends. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  public boolean touches(TextRange other) {
    return start <= other.end && other.start <= end;
  }
}
