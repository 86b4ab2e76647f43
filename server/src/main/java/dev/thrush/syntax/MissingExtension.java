package dev.thrush.syntax;

import dev.thrush.report.Detail;

/** The cure for a diagnostic is to switch this extension on. Any phase may use it. */
public record MissingExtension(Extension extension) implements Detail {}
