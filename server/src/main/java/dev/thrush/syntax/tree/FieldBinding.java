package dev.thrush.syntax.tree;

import dev.thrush.source.Span;
import org.jspecify.annotations.Nullable;

/** {@code field = value} in a record expression or pattern. A pun has no value. */
public record FieldBinding<T extends Node>(Identifier field, @Nullable T value, Span span)
    implements Node {}
