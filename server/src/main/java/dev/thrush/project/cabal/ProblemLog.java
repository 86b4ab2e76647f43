package dev.thrush.project.cabal;

import dev.thrush.report.Code;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.ProjectCode;
import dev.thrush.source.Anchor;
import dev.thrush.source.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What is wrong with one project file. A problem that is found twice is kept once. */
public final class ProblemLog {
  private static final int LIMIT = 100;

  private final int length;
  private final Map<String, Diagnostic> found = new LinkedHashMap<>();

  /** A log for a text of this length. */
  public ProblemLog(int length) {
    this.length = length;
  }

  public void error(Words place, String message) {
    add(ProjectCode.BROKEN_FILE, place, message);
  }

  public void warning(Words place, String message) {
    add(ProjectCode.DOUBTFUL_FIELD, place, message);
  }

  public synchronized List<Diagnostic> diagnostics() {
    return List.copyOf(found.values());
  }

  public synchronized boolean hasErrors() {
    for (Diagnostic diagnostic : found.values()) {
      if (diagnostic.isError()) {
        return true;
      }
    }
    return false;
  }

  private synchronized void add(Code code, Words place, String message) {
    int start = Math.clamp(place.offset(), 0, length);
    var span = new Span(Anchor.FILE, start, Math.min(start + place.text().length(), length));
    if (found.size() < LIMIT) {
      found.putIfAbsent(start + message, Diagnostic.of(code, span, message));
    }
  }
}
