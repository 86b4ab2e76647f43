package dev.thrush.lsp.features;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class FormatterTest {
  private static final Duration AMPLE = Duration.ofMinutes(1);

  @TempDir Path folder;

  @Test
  void theFileNameReachesTheProgramAsOneArgument() throws Exception {
    Path file = folder.resolve("a b; $(echo c).hs");
    Path program = script("ormolu", "printf '%s\\n' \"$2\"; cat");
    assertEquals(file + "\nx = 1\n", new Formatter(program, AMPLE).format(file, "x = 1\n"));
  }

  @Test
  void aComplaintIsPassedOn() throws Exception {
    assertFailure(
        script("ormolu", "echo 'bad input' >&2; exit 3"),
        AMPLE,
        "ormolu could not format this file: bad input");
  }

  @Test
  void silenceDoesNotEmptyTheFile() throws Exception {
    assertFailure(
        script("ormolu", "cat >/dev/null"),
        AMPLE,
        "ormolu gave no output, so the file is left as it is");
  }

  @Test
  void aProgramThatHangsIsStopped() throws Exception {
    assertFailure(
        script("ormolu", "sleep 600"),
        Duration.ofSeconds(1),
        "ormolu did not finish in 1 s and was stopped");
  }

  @Test
  void fourmoluIsPreferredAndAbsenceIsExplained() throws Exception {
    Formatter.Failure missing =
        assertThrows(Formatter.Failure.class, () -> Formatter.locate("auto", folder.toString()));
    assertTrue(missing.getMessage().contains("neither is on PATH"));
    Path ormolu = script("ormolu", "cat");
    Path fourmolu = script("fourmolu", "cat");
    assertEquals(fourmolu, Formatter.locate("auto", folder.toString()));
    assertEquals(ormolu, Formatter.locate("ormolu", folder.toString()));
    assertEquals(ormolu, Formatter.locate(ormolu.toString(), ""));
  }

  private void assertFailure(Path program, Duration limit, String message) {
    var formatter = new Formatter(program, limit);
    assertEquals(
        message,
        assertThrows(
                Formatter.Failure.class, () -> formatter.format(folder.resolve("A.hs"), "x = 1\n"))
            .getMessage());
  }

  private Path script(String name, String body) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n");
    assertTrue(file.toFile().setExecutable(true));
    return file;
  }
}
