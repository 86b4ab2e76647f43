package dev.thrush.analysis;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.GeneralCode;
import dev.thrush.source.Span;

/** The log of faults in Thrush itself. */
public final class Faults {
  /** How every entry starts, so that tests can look for one. */
  public static final String MARK = "thrush: internal fault";

  private static final int FRAMES = 25;

  private Faults() {}

  public static void log(String activity, Throwable failure) {
    System.err.println(MARK + " while " + activity + ": " + describe(failure));
  }

  /** Logs a fault, and gives the hint that stands in for the result that was lost. */
  static Diagnostic report(String activity, Span place, Throwable failure) {
    log(activity, failure);
    String message = "This is not checked, because of a fault in Thrush while " + activity;
    return Diagnostic.of(GeneralCode.INTERNAL_FAULT, place, message).withNote(failure.toString());
  }

  private static String describe(Throwable failure) {
    var text = new StringBuilder(failure.toString());
    StackTraceElement[] frames = failure.getStackTrace();
    for (int index = 0; index < Math.min(frames.length, FRAMES); index++) {
      text.append("\n    at ").append(frames[index]);
    }
    Throwable cause = failure.getCause();
    return cause == null ? text.toString() : text + "\n  caused by " + describe(cause);
  }
}
