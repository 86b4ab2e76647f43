package dev.thrush.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final String MISTAKE = "module A where\n\nx =\tnot 'é'\n";

  @TempDir Path folder;

  private record Outcome(int status, String output, String errors) {}

  @Test
  void aCleanFolderExitsWithZero() throws IOException {
    Sample.writeTo(folder);
    assertEquals(new Outcome(0, "", "Checked 5 files: 0 errors, 0 warnings\n"), run("check", "."));
  }

  @Test
  void anErrorIsDrawnUnderItsLine() throws IOException {
    Files.writeString(folder.resolve("A.hs"), MISTAKE);
    Outcome outcome = run("check", "-w", "A.hs");
    assertEquals(1, outcome.status());
    assertTrue(outcome.output().startsWith("A.hs:3:9: error [GHC-83865]: "), outcome.output());
    assertTrue(
        outcome.output().contains("\n3 | x =     not 'é'\n  |             ^^^\n"),
        outcome.output());
  }

  @Test
  void jsonHasOneObjectALine() throws IOException {
    Files.writeString(folder.resolve("A.hs"), MISTAKE);
    List<String> lines = run("check", "--format", "json", "-w", "A.hs").output().lines().toList();
    assertEquals(
        List.of(
            "{'file':'A.hs','line':3,'column':9,'endLine':3,'endColumn':12,'severity':'error',"
                + "'code':'GHC-83865',"),
        lines.stream().map(line -> line.replaceAll("\"message.*", "").replace('"', '\'')).toList());
  }

  @Test
  void flagsChooseWarningsAndExtensions() throws IOException {
    Files.writeString(folder.resolve("A.hs"), "module A where\nf = \\case { () -> () }\n");
    assertEquals(1, run("check", "A.hs").status());
    assertEquals("", run("check", "-XLambdaCase", "A.hs").output());
    assertTrue(
        run("check", "-XLambdaCase", "-Wall", "A.hs").output().contains("missing-signatures"));
    assertEquals(
        "", run("check", "-XLambdaCase", "-Wall", "-Wno-missing-signatures", ".").output());
    assertEquals(1, run("check", "-XLambdaCase", "-Wall", "-Werror", "A.hs").status());
  }

  @Test
  void colourIsUsedOnlyWhenAskedForOrOnATerminal() throws IOException {
    Files.writeString(folder.resolve("A.hs"), "module A where\nx = not 'x' -- \u001b[2J\n");
    assertFalse(run("check", "A.hs").output().contains("\u001b"));
    assertTrue(run("check", "--color", "always", "A.hs").output().contains("\u001b[1;31merror"));
  }

  @Test
  void badUsageAndUnreadableInputExitWithTwo() {
    assertEquals(
        new Outcome(2, "", "thrush: No.hs: there is no such file or folder\n"),
        run("check", "No.hs"));
    assertEquals(
        new Outcome(2, "", "thrush: .: there is no Haskell file in this folder\n"),
        run("check", "."));
    assertEquals(
        new Outcome(2, "", "thrush: `Nope` is not a language extension\n"),
        run("check", "-XNope", "."));
    assertEquals(2, run("check").status());
    assertEquals(2, run("check", "--format", "xml", ".").status());
    assertEquals(2, run("frobnicate").status());
    assertEquals(2, run().status());
  }

  @Test
  void helpAndVersionGoToStandardOutput() {
    assertTrue(run("--help").output().contains("check"));
    assertTrue(run("check", "--help").output().contains("--format"));
    assertTrue(run("--version").output().startsWith("thrush "));
  }

  private Outcome run(String... arguments) {
    var output = new ByteArrayOutputStream();
    var errors = new ByteArrayOutputStream();
    var terminal =
        new Terminal(
            InputStream.nullInputStream(),
            output,
            new PrintStream(errors, true, StandardCharsets.UTF_8),
            Map.of("THRUSH_GHC", "none", "THRUSH_TERMINAL", "no"),
            folder);
    int status = Main.run(List.of(arguments), terminal);
    return new Outcome(
        status, output.toString(StandardCharsets.UTF_8), errors.toString(StandardCharsets.UTF_8));
  }
}
