package dev.thrush.cli;

import com.google.gson.stream.JsonWriter;
import dev.thrush.analysis.Finding;
import dev.thrush.report.Diagnostic;
import dev.thrush.report.WarningFlag;
import dev.thrush.source.Position;
import dev.thrush.source.SourceText;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Locale;

/**
 * A finding as one line of JSON. Lines and UTF-16 columns count from 1, and the end is exclusive.
 */
final class JsonReport {
  private JsonReport() {}

  static String render(String file, SourceText text, Finding finding) {
    Position start = text.positionOf(finding.range().start());
    Position end = text.positionOf(finding.range().end());
    Diagnostic diagnostic = finding.diagnostic();
    var message = new StringBuilder(diagnostic.message());
    for (String note : diagnostic.notes()) {
      message.append('\n').append(note);
    }
    var line = new StringWriter();
    try (var json = new JsonWriter(line)) {
      json.beginObject();
      json.name("file").value(file);
      json.name("line").value(start.line() + 1L);
      json.name("column").value(start.column() + 1L);
      json.name("endLine").value(end.line() + 1L);
      json.name("endColumn").value(end.column() + 1L);
      json.name("severity").value(finding.severity().name().toLowerCase(Locale.ROOT));
      json.name("code").value(diagnostic.code().id());
      json.name("message").value(message.toString());
      if (diagnostic.code() instanceof WarningFlag flag) {
        json.name("flag").value(flag.flag());
      }
      json.endObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return line.toString();
  }
}
