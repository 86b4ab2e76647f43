package dev.thrush.analysis;

import dev.thrush.source.SourceText;
import java.nio.file.Path;
import java.util.List;

/**
 * The findings of a module or a project file, in source order, with the text they are placed in.
 */
public record FileFindings(Path file, SourceText text, List<Finding> findings) {}
