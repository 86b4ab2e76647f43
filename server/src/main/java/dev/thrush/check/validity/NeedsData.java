package dev.thrush.check.validity;

import dev.thrush.report.Detail;
import dev.thrush.source.Span;

/** The newtype declaration at this span would be legal with {@code data} as its keyword. */
public record NeedsData(Span declaration) implements Detail {}
