package dev.thrush.check.constraint;

import dev.thrush.source.Span;
import dev.thrush.types.Name;
import dev.thrush.types.Type;

/** A binding whose type the monomorphism restriction kept from being generalised. */
public record Restriction(Name name, Span span, Type type) {}
