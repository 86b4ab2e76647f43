package dev.thrush.ide;

import dev.thrush.source.SourceText;
import dev.thrush.source.TextRange;
import java.nio.file.Path;

/** A stretch of a file, with the text that its offsets count in. */
public record Place(Path file, SourceText text, TextRange range) {}
