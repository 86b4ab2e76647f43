package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;

/** What follows the patterns of an equation or alternative: at least one body, and its where. */
public record RightHandSide(List<GuardedBody> bodies, Bindings where, Span span) implements Node {}
