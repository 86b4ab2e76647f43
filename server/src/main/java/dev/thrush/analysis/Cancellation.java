package dev.thrush.analysis;

/** Says whether the answer that some work is heading for is still wanted. */
public interface Cancellation {
  Cancellation NEVER = () -> false;

  boolean isRequested();
}
