package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;

/** The condition of a MINIMAL pragma. */
public sealed interface Formula extends Node {
  record Method(Identifier name, Span span) implements Formula {}

  record All(List<Formula> parts, Span span) implements Formula {}

  record Any(List<Formula> parts, Span span) implements Formula {}
}
