package dev.thrush.syntax.tree;

import dev.thrush.source.Span;

/** Any part of the syntax tree. */
public interface Node {
  Span span();
}
