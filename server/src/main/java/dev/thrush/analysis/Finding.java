package dev.thrush.analysis;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.Severity;
import dev.thrush.source.TextRange;
import java.util.List;

/** A diagnostic as the user sees it: placed in today's text, with the severity its flags give. */
public record Finding(
    Diagnostic diagnostic, Severity severity, TextRange range, List<Related> related) {

  /** Another place of the same file that takes part. */
  public record Related(TextRange range, String message) {}

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
