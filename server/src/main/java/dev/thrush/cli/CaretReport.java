package dev.thrush.cli;

import dev.thrush.analysis.Finding;
import dev.thrush.report.Code;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Position;
import dev.thrush.source.SourceText;
import java.util.List;
import java.util.Locale;

/** A finding as text: its place and message, its line with carets beneath, then its notes. */
final class CaretReport {
  private static final int TAB_STOP = 8;

  /** The most characters of a line to show on either side of a finding's start. */
  private static final int REACH = 120;

  private final Palette palette;

  CaretReport(Palette palette) {
    this.palette = palette;
  }

  /** The lines for a finding, each with its line end. */
  String render(String file, SourceText text, Finding finding, List<String> fixes) {
    Position start = text.positionOf(finding.range().start());
    Diagnostic diagnostic = finding.diagnostic();
    Code code = diagnostic.code();
    String label =
        finding.severity().name().toLowerCase(Locale.ROOT)
            + " ["
            + (code instanceof WarningFlag flag ? "-W" + flag.flag() : code.id())
            + "]";
    String number = Integer.toString(start.line() + 1);
    String indent = " ".repeat(number.length() + 1);
    var out = new StringBuilder();
    out.append(palette.strong(printable(file) + ":" + number + ":" + (start.column() + 1) + ":"));
    out.append(' ').append(palette.of(finding.severity(), label)).append(": ");
    out.append(palette.strong(indented(diagnostic.message(), indent + "  "))).append('\n');
    if (text.length() > 0) {
      out.append(palette.margin(indent + "|")).append('\n');
      out.append(palette.margin(number + " |")).append(' ');
      appendExcerpt(out, text, finding, indent);
    }
    for (String note : diagnostic.notes()) {
      out.append(palette.margin(indent + "=")).append(' ');
      out.append(indented(note, indent + "  ")).append('\n');
    }
    for (Finding.Related related : finding.related()) {
      Position place = text.positionOf(related.range().start());
      out.append(palette.margin(indent + "=")).append(' ');
      out.append(place.line() + 1).append(':').append(place.column() + 1).append(": ");
      out.append(indented(related.message(), indent + "  ")).append('\n');
    }
    for (String fix : fixes) {
      out.append(palette.margin(indent + "fix:")).append(' ').append(printable(fix)).append('\n');
    }
    return out.toString();
  }

  private void appendExcerpt(StringBuilder out, SourceText text, Finding finding, String indent) {
    int line = text.lineOf(finding.range().start());
    int start = Math.min(finding.range().start(), text.lineEnd(line));
    int from = Math.max(text.lineStart(line), start - REACH);
    int to = Math.min(text.lineEnd(line), start + REACH);
    var shown = new StringBuilder(from > text.lineStart(line) ? "..." : "");
    int column = shown.length();
    int before = column;
    int carets = 0;
    for (int offset = from; offset < to; ) {
      int character = text.text().codePointAt(offset);
      int width = character == '\t' ? TAB_STOP - column % TAB_STOP : widthOf(character);
      shown.append(character == '\t' ? " ".repeat(width) : Character.toString(character));
      column += width;
      before += offset < start ? width : 0;
      carets += offset >= start && offset < finding.range().end() ? width : 0;
      offset += Character.charCount(character);
    }
    out.append(printable(shown.toString())).append(to < text.lineEnd(line) ? "...\n" : "\n");
    out.append(palette.margin(indent + "|")).append(" ".repeat(before + 1));
    out.append(palette.of(finding.severity(), "^".repeat(Math.max(carets, 1)))).append('\n');
  }

  /** The cells that a terminal gives a character: the main ranges of Unicode's UAX #11. */
  private static int widthOf(int character) {
    int type = Character.getType(character);
    if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
      return 0;
    }
    boolean wide =
        (character >= 0x1100 && character <= 0x115F)
            || (character >= 0x2E80 && character <= 0xA4CF)
            || (character >= 0xAC00 && character <= 0xD7A3)
            || (character >= 0xF900 && character <= 0xFAFF)
            || (character >= 0xFF00 && character <= 0xFF60)
            || (character >= 0x1F300 && character <= 0x1FAFF)
            || (character >= 0x20000 && character <= 0x3FFFD);
    return wide ? 2 : 1;
  }

  private static String indented(String message, String indent) {
    return printable(message).replace("\n", "\n" + indent);
  }

  /**
   * The text with no control character but the line feed, so that source cannot drive a terminal.
   */
  private static String printable(String text) {
    var safe = new StringBuilder(text);
    for (int index = 0; index < safe.length(); index++) {
      char character = safe.charAt(index);
      if (character == '\t' || character == '\r') {
        safe.setCharAt(index, ' ');
      } else if (character != '\n' && Character.isISOControl(character)) {
        safe.setCharAt(index, '\uFFFD');
      }
    }
    return safe.toString();
  }
}
