package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;

/**
 * The declarations of a let, a where, a class or an instance. It is empty where none is written.
 */
public record Bindings(List<Declaration> declarations, Span span) implements Node {}
