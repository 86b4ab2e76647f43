package dev.thrush.report;

import dev.thrush.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A finding about the user's code.
 *
 * @param message one sentence, cause first, with the user's code between backquotes
 * @param notes further lines of explanation
 * @param related other places in the same file that take part
 */
public record Diagnostic(
    Code code,
    Span span,
    String message,
    List<String> notes,
    List<Related> related,
    Detail detail) {

  /** Another place that takes part in a diagnostic. */
  public record Related(Span span, String message) {}

  public static Diagnostic of(Code code, Span span, String message) {
    return new Diagnostic(code, span, message, List.of(), List.of(), Detail.NONE);
  }

  public Diagnostic withNote(String note) {
    return new Diagnostic(code, span, message, append(notes, note), related, detail);
  }

  public Diagnostic withRelated(Span place, String text) {
    return new Diagnostic(
        code, span, message, notes, append(related, new Related(place, text)), detail);
  }

  public Diagnostic withDetail(Detail newDetail) {
    return new Diagnostic(code, span, message, notes, related, newDetail);
  }

  public boolean isError() {
    return code.severity() == Severity.ERROR;
  }

  private static <T> List<T> append(List<T> list, T last) {
    List<T> longer = new ArrayList<>(list);
    longer.add(last);
    return List.copyOf(longer);
  }
}
