package dev.thrush.syntax;

import dev.thrush.report.Detail;
import dev.thrush.source.Span;
import java.util.List;

/**
 * Changes that may cure a syntax error, likeliest first. They have not been type-checked. An error
 * whose cure is an extension has {@link MissingExtension} instead.
 */
public record SyntaxFix(List<Candidate> candidates) implements Detail {
  /** The fix whose only candidate is one change. */
  public static SyntaxFix of(String title, Span span, String replacement) {
    return new SyntaxFix(List.of(Candidate.of(title, span, replacement)));
  }

  /** One way to cure the error; its changes do not overlap. */
  public record Candidate(String title, List<Change> changes) {
    public static Candidate of(String title, Span span, String replacement) {
      return new Candidate(title, List.of(new Change(span, replacement)));
    }

    public static Candidate parenthesize(Span span) {
      return new Candidate(
          "Put it in parentheses",
          List.of(new Change(span.atStart(), "("), new Change(span.atEnd(), ")")));
    }
  }

  /** Replaces a span with new text, in which a line ends with LF. */
  public record Change(Span span, String replacement) {}
}
