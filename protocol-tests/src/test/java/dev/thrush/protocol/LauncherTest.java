package dev.thrush.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher and the command line, as a shell user meets them. */
class LauncherTest {
  @TempDir Path folder;

  @Test
  void theExampleShowsItsOneMistake() throws Exception {
    try (var check =
        ServerProcess.start(Path.of(".."), Map.of(), "check", "examples/Inventory.hs")) {
      assertTrue(outputOf(check.process()).startsWith("examples/Inventory.hs:21:"));
      assertEquals(1, check.awaitExit());
      assertTrue(check.log().endsWith("1 error, 0 warnings\n"), check.log());
    }
  }

  @Test
  void itWorksThroughALinkFromAnyFolder() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("a link"), ServerProcess.launcher());
    Process version =
        new ProcessBuilder(link.toString(), "--version").directory(folder.toFile()).start();
    assertTrue(outputOf(version).startsWith("thrush "));
    assertEquals(0, version.waitFor());
  }

  @Test
  void aHomeThatCannotBeWrittenToIsNoObstacle() throws Exception {
    Path file = Files.writeString(folder.resolve("A.hs"), "module A where\nx = reverse \"a\"\n");
    var homeless = Map.of("HOME", file.toString(), "XDG_CACHE_HOME", file.toString());
    try (var check = ServerProcess.start(folder, homeless, "check", "A.hs")) {
      assertEquals("", outputOf(check.process()));
      assertEquals(0, check.awaitExit());
    }
  }

  private static String outputOf(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }
}
