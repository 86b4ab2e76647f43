package dev.thrush.check.kinds;

import dev.thrush.source.Span;
import dev.thrush.types.Type;

/** A written {@code _} or {@code _name}, and the metavariable that stands for it. */
public record Wildcard(String text, Span span, Type type) {}
