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

  /** The hint that stands in for a result that a fault has cost. */
  static Diagnostic hint(Span place, Throwable failure) {
    String message = "this is not checked, because of a fault in Thrush";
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
