package dev.thrush.syntax.preprocess;

import dev.thrush.report.Diagnostic;
import dev.thrush.report.SyntaxCode;
import dev.thrush.source.Anchor;
import dev.thrush.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Blanks the prose of a literate file, in Bird's style and LaTeX's (Haskell Report 10.4). */
final class Literate {
  private final String source;
  private final StringBuilder code;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private Line previous = Line.BLANK;

  /** The offset of the open {@code \begin{code}}, or -1. */
  private int begin = -1;

  Literate(String source) {
    this.source = source;
    code = new StringBuilder(source.length());
  }

  Preprocessed blankProse() {
    int start = source.startsWith("\uFEFF") ? 1 : 0;
    code.append(source, 0, start);
    while (start < source.length()) {
      int end = Lines.end(source, start);
      line(start, end);
      start = Lines.next(source, end);
      code.append(source, end, start);
    }
    if (begin >= 0) {
      report(begin, Lines.end(source, begin), "this `\\begin{code}` has no `\\end{code}`");
    }
    return Preprocessed.plain(code.toString(), List.copyOf(diagnostics));
  }

  private void line(int start, int end) {
    if (begin >= 0 && !source.startsWith("\\end{code}", start)) {
      code.append(source, start, end);
      return;
    }
    Line kind = begin >= 0 ? Line.BLANK : classify(start, end);
    begin = kind == Line.BEGIN ? start : -1;
    if (kind == Line.BIRD) {
      code.append(' ').append(source, start + 1, end);
    } else if (kind == Line.DIRECTIVE) {
      code.append(source, start, end);
    } else {
      Lines.blank(code, source, start, end);
    }
    if ((kind == Line.BIRD && previous == Line.PROSE)
        || (kind == Line.PROSE && previous == Line.BIRD)) {
      report(
          start,
          end,
          "a blank line must separate prose from the lines of code that start with `>`");
    }
    previous = kind;
  }

  private Line classify(int start, int end) {
    String line = source.substring(start, end).strip();
    if (source.startsWith(">", start)) {
      return Line.BIRD;
    }
    if (source.startsWith("#", start)) {
      return Directive.at(source, start) == null ? Line.BLANK : Line.DIRECTIVE;
    }
    if (line.equals("\\begin{code}")) {
      return Line.BEGIN;
    }
    return line.isEmpty() ? Line.BLANK : Line.PROSE;
  }

  private void report(int start, int end, String message) {
    diagnostics.add(Diagnostic.of(SyntaxCode.LITERATE, new Span(Anchor.FILE, start, end), message));
  }

  private enum Line {
    BLANK,
    PROSE,
    BIRD,
    BEGIN,
    DIRECTIVE
  }
}
