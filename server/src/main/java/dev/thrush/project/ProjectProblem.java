package dev.thrush.project;

import dev.thrush.report.Diagnostic;
import dev.thrush.source.SourceText;
import java.nio.file.Path;

/** A diagnostic in a project file. Its span counts from {@link Anchor#FILE}. */
public record ProjectProblem(Path file, SourceText text, Diagnostic diagnostic) {}
