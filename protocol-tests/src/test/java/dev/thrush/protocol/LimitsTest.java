package dev.thrush.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Past a limit there is a diagnostic, in a small heap, and the rest of the file is checked. */
class LimitsTest {
  private static final int LONGEST_MESSAGE = 4_000;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void anExtremeFileGetsAShortDiagnosticAndTheRestIsChecked(Extreme extreme) throws IOException {
    var smallHeap = Map.of("THRUSH_JAVA_OPTIONS", "-Xmx512m");
    try (var editor = TestEditor.start(folder, TestEditor.PULLING, smallHeap)) {
      editor.write("self.h", Extreme.HEADER);
      editor.open("Extreme.hs", extreme.text());
      List<Diagnostic> found = editor.diagnostics("Extreme.hs");
      assertTrue(found.size() >= 2, found::toString);
      assertEquals(editor.range("Extreme.hs", "'z'"), found.getLast().getRange());
      for (Diagnostic diagnostic : found) {
        assertTrue(diagnostic.getMessage().getLeft().length() < LONGEST_MESSAGE);
      }
    }
  }
}
