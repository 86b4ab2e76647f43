package dev.thrush.check.solve;

import dev.thrush.source.Span;
import org.jspecify.annotations.Nullable;

/** Thrown when a declaration needs more work than the stated limits allow. */
public final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Span span;

  public LimitReached(String message, @Nullable Span span) {
    super(message, null, false, false);
    this.span = span;
  }

  /** The place that asked for the work, if it is known. */
  public @Nullable Span span() {
    return span;
  }
}
