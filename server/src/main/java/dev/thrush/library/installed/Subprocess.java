package dev.thrush.library.installed;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Runs a program, with no shell, until it ends, falls silent or the thread is interrupted. */
final class Subprocess {
  private static final int LINE_LIMIT = 100_000;
  private static final int QUOTED_LINES = 4;

  private Subprocess() {}

  /** Takes the lines of a program's output and errors. */
  interface Lines {
    void accept(String line) throws IOException;
  }

  /**
   * Runs a command to its end.
   *
   * @param patience how long the program may print nothing
   * @throws IOException if it fails or hangs, with a message for the user
   */
  static void run(List<String> command, Path folder, Duration patience, Lines lines)
      throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    // The indexer takes no options for its runtime system.
    builder.environment().remove("GHCRTS");
    Process process = builder.redirectErrorStream(true).start();
    String program = "`" + command.getFirst() + "`";
    try {
      process.getOutputStream().close();
      BlockingQueue<Optional<String>> output = new LinkedBlockingQueue<>();
      Thread.ofPlatform().daemon().name("thrush-ghc-output").start(() -> pump(process, output));
      Deque<String> recent = new ArrayDeque<>();
      Optional<String> next = output.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
      while (next != null && next.isPresent()) {
        recent.addLast(next.get().strip());
        if (recent.size() > QUOTED_LINES) {
          recent.removeFirst();
        }
        lines.accept(next.get());
        next = output.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
      }
      if (next == null || !process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS)) {
        throw new IOException(program + " gave no answer in " + patience.toSeconds() + " s");
      }
      if (process.exitValue() != 0) {
        String said = recent.isEmpty() ? "" : ": " + String.join(" ", recent);
        throw new IOException(program + " failed with status " + process.exitValue() + said);
      }
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException(program + " was stopped");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  private static void pump(Process process, BlockingQueue<Optional<String>> output) {
    try (BufferedReader reader = process.inputReader(StandardCharsets.UTF_8)) {
      String line = reader.readLine();
      for (int count = 0; line != null && count < LINE_LIMIT; count++) {
        output.add(Optional.of(line));
        line = reader.readLine();
      }
    } catch (IOException problem) {
      output.add(Optional.of("its output broke off: " + problem.getMessage()));
    }
    output.add(Optional.empty());
  }
}
