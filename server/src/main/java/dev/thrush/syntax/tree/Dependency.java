package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import java.util.List;

/** {@code from -> to}: a functional dependency, or a family's injectivity annotation. */
public record Dependency(List<Identifier> from, List<Identifier> to, Span span) implements Node {}
