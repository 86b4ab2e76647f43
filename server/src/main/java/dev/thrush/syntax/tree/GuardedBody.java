package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;

/** {@code | guards = body}; a plain right-hand side is one of these with no guards. */
public record GuardedBody(List<Statement> guards, Expression body, Span span) implements Node {}
