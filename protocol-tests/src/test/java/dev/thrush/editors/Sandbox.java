package dev.thrush.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.thrush.protocol.ServerProcess;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * A private home in which a real editor runs, with {@code thrush} on PATH and a project to open.
 */
final class Sandbox {
  /** The steps that every editor's script reports, in order. */
  static final List<String> STEPS =
      List.of(
          "an error appears",
          "the error clears",
          "hover",
          "completion",
          "a misspelling is found",
          "quick fix",
          "definition");

  static final Path CHECKOUT =
      Path.of(System.getProperty("thrush.checkout", "..")).toAbsolutePath().normalize();
  static final Path SCRIPTS = CHECKOUT.resolve("protocol-tests/src/test/resources/editors");

  private final Path home;
  private final Path project;

  Sandbox(Path home) throws IOException {
    this.home = home;
    project = Files.createDirectory(home.resolve("corner shop"));
    for (String file : List.of("corner-shop.cabal", "Main.hs", "Menu.hs")) {
      Files.copy(SCRIPTS.resolve("project").resolve(file), project.resolve(file));
    }
  }

  /** Skips the test if something is missing, or with {@code -Dthrush.editors=required} fails it. */
  static void require(boolean present, String what) {
    String reason = what + " is not installed; .ci/editors installs it";
    if (!present) {
      assertNotEquals("required", System.getProperty("thrush.editors"), reason);
      System.out.println("Skipped: " + reason);
    }
    assumeTrue(present, reason);
  }

  static boolean isOnPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }

  /** A file with the first block of code under a heading of docs/editors.md. */
  Path snippet(String heading, String fileName) throws IOException {
    List<String> code =
        Files.readAllLines(CHECKOUT.resolve("docs/editors.md")).stream()
            .dropWhile(line -> !line.endsWith("# " + heading))
            .dropWhile(line -> !line.startsWith("```"))
            .skip(1)
            .takeWhile(line -> !line.startsWith("```"))
            .toList();
    assertFalse(code.isEmpty(), "docs/editors.md has no code under " + heading);
    return Files.write(home.resolve(fileName), code);
  }

  /** The output of a command that is run in the project, and must succeed. */
  String run(String... command) throws IOException, InterruptedException {
    var builder = new ProcessBuilder(command).directory(project.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
    builder
        .environment()
        .putAll(
            Map.of(
                "HOME",
                home.toString(),
                "PATH",
                ServerProcess.launcher().getParent() + File.pathSeparator + System.getenv("PATH"),
                "THRUSH_GHC",
                "none",
                "LC_ALL",
                "C.UTF-8"));
    return output(builder, home.resolve("output.log"));
  }

  static String output(ProcessBuilder builder, Path log) throws IOException, InterruptedException {
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    process.getOutputStream().close();
    boolean ended = process.waitFor(10, TimeUnit.MINUTES);
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    assertTrue(ended && process.exitValue() == 0, output);
    return output;
  }

  static void assertSteps(String output) {
    assertEquals(
        STEPS, STEPS.stream().filter(step -> output.contains("ok: " + step)).toList(), output);
  }
}
