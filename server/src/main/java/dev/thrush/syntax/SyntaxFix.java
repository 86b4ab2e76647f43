package dev.thrush.syntax;

import dev.thrush.report.Detail;
import dev.thrush.source.Span;
import java.util.List;

/**
 * Changes that may cure a syntax error, likeliest first. They have not been type-checked. An error
 * whose cure is an extension has {@link MissingExtension} instead.
 */
public record SyntaxFix(List<Candidate> candidates) implements Detail {
  /** One way to cure the error; its changes do not overlap. */
  public record Candidate(String title, List<Change> changes) {}

  /** Replaces a span with new text, in which a line ends with LF. */
  public record Change(Span span, String replacement) {}
}
