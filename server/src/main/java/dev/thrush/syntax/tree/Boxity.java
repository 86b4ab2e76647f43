package dev.thrush.syntax.tree;

/** Whether a tuple is written {@code (a, b)} or {@code (# a, b #)}. */
public enum Boxity {
  BOXED,
  UNBOXED
}
