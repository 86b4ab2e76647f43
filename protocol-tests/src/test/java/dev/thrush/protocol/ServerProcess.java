package dev.thrush.protocol;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The built program, run through its launcher. Closing it fails the test if it logged a fault. */
public final class ServerProcess implements AutoCloseable {
  /** How long any answer may take on a busy machine before a test gives up. */
  public static final Duration PATIENCE = Duration.ofSeconds(60);

  private static final String FAULT = "thrush: internal fault";

  private final Process process;
  private final Path log;

  private ServerProcess(Process process, Path log) {
    this.process = process;
    this.log = log;
  }

  /** The script named by the system property {@code thrush.launcher}. */
  public static Path launcher() {
    return Path.of(System.getProperty("thrush.launcher", "../thrush")).toAbsolutePath();
  }

  /** Starts {@code thrush} with the bundled libraries alone, unless the variables say otherwise. */
  public static ServerProcess start(Path folder, Map<String, String> variables, String... arguments)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(launcher().toString()));
    command.addAll(List.of(arguments));
    Path log = Files.createTempFile("thrush", ".log");
    var builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(log.toFile());
    builder.environment().put("THRUSH_GHC", "none");
    builder.environment().putAll(variables);
    return new ServerProcess(builder.start(), log);
  }

  public Process process() {
    return process;
  }

  /** What it has written to standard error. */
  public String log() throws IOException {
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
  }

  public int awaitExit() throws InterruptedException {
    assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), "the server still runs");
    return process.exitValue();
  }

  @Override
  public void close() throws IOException {
    // Through the handle, which leaves the streams to end by themselves.
    process.toHandle().destroyForcibly();
    process.onExit().join();
    String text = log();
    Files.delete(log);
    // Each fault's heading and first frames, once.
    List<String> faults =
        Stream.of(text.split(FAULT, -1))
            .skip(1)
            .map(entry -> entry.lines().limit(4).collect(Collectors.joining("\n")))
            .distinct()
            .toList();
    assertTrue(faults.isEmpty(), () -> FAULT + String.join("\n" + FAULT, faults));
  }
}
