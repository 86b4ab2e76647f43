package dev.thrush.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.common.base.Splitter;
import dev.thrush.Fixture;
import dev.thrush.analysis.Finding;
import dev.thrush.ide.Document;
import dev.thrush.ide.Edits;
import dev.thrush.ide.fix.Fix;
import dev.thrush.ide.fix.Repairs;
import dev.thrush.ide.fix.WarningFixes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Pins what a user reads for each sort of mistake: the messages, the fixes, and the code after the
 * first fix. Run with {@code -Dthrush.snapshots=update} to write the snapshots again.
 */
class MistakesTest {
  private static final Path FOLDER = Path.of("src/test/resources/mistakes");
  private static final String CASE = "-- case: ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "declarations",
        "wrappers",
        "conversions",
        "arguments",
        "missing",
        "names",
        "habits",
        "syntax"
      })
  void messagesAndFixesAreAsRecorded(String topic) throws IOException {
    var report = new StringBuilder();
    for (String example : Splitter.on(CASE).omitEmptyStrings().split(read(topic + ".txt"))) {
      int endOfTitle = example.indexOf('\n');
      report
          .append("=== ")
          .append(example, 0, endOfTitle + 1)
          .append(render(example.substring(endOfTitle + 1)))
          .append('\n');
    }
    if ("update".equals(System.getProperty("thrush.snapshots"))) {
      Files.writeString(FOLDER.resolve(topic + ".snapshot"), report);
    }
    assertEquals(read(topic + ".snapshot"), report.toString());
  }

  private static String render(String source) {
    Fixture fixture = Fixture.of(source);
    var document = new Document(fixture.view());
    List<Finding> findings = fixture.errors().isEmpty() ? fixture.diagnostics() : fixture.errors();
    assertFalse(findings.isEmpty(), () -> "nothing is reported for\n" + source);
    var report = new StringBuilder();
    for (Finding finding : findings) {
      List<Fix> fixes =
          finding.isError()
              ? Repairs.of(document, finding, Duration.ofMinutes(1))
              : WarningFixes.of(document, finding);
      report.append(
          new CaretReport(Palette.PLAIN)
              .render(
                  "Test.hs", document.text(), finding, fixes.stream().map(Fix::title).toList()));
      if (!fixes.isEmpty()) {
        Set<String> unchanged = Set.copyOf(source.lines().toList());
        Edits.applied(document, fixes.getFirst().edits())
            .lines()
            .filter(line -> !line.isBlank() && !unchanged.contains(line))
            .forEach(line -> report.append("  + ").append(line).append('\n'));
      }
    }
    return report.toString();
  }

  private static String read(String name) throws IOException {
    return Files.readString(FOLDER.resolve(name)).replace("\r\n", "\n");
  }
}
