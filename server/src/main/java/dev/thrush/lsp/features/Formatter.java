package dev.thrush.lsp.features;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Runs an installed fourmolu or ormolu on a text. It is given arguments, never a shell. */
final class Formatter {
  private static final List<String> KNOWN = List.of("fourmolu", "ormolu");
  private static final int LONGEST_COMPLAINT = 600;

  private final Path program;
  private final Duration timeLimit;

  /** Why a text was not formatted, in words for the user. */
  static final class Failure extends Exception {
    private static final long serialVersionUID = 1;

    Failure(String message) {
      super(message);
    }

    Failure(String message, Throwable cause) {
      super(message, cause);
    }
  }

  Formatter(Path program, Duration timeLimit) {
    this.program = program;
    this.timeLimit = timeLimit;
  }

  /**
   * The program that a setting names.
   *
   * @param setting {@code auto}, a program's name, or its absolute path
   * @param searchPath the folders to look in, as in {@code PATH}
   */
  static Path locate(String setting, String searchPath) throws Failure {
    boolean automatic = setting.isBlank() || setting.equals("auto");
    for (String name : automatic ? KNOWN : List.of(setting)) {
      for (String folder : Splitter.on(java.io.File.pathSeparatorChar).split(searchPath)) {
        for (String suffix : List.of("", ".exe")) {
          var file =
              new java.io.File(name + suffix).isAbsolute()
                  ? new java.io.File(name + suffix)
                  : new java.io.File(folder, name + suffix);
          // A relative folder would let the project that is open supply the program.
          if (file.isAbsolute() && file.isFile() && file.canExecute()) {
            return file.toPath();
          }
        }
      }
    }
    throw new Failure(
        automatic
            ? "Formatting needs fourmolu or ormolu, and neither is on PATH. Install one (`cabal"
                + " install ormolu`), or name it in the setting `formatter`."
            : "The formatter `"
                + setting
                + "` was not found. Give its absolute path in the setting `formatter`.");
  }

  /** The file's name tells the formatter which project's settings to use; it is not read. */
  String format(Path file, String text) throws Failure {
    Process process;
    try {
      process =
          new ProcessBuilder(program.toString(), "--stdin-input-file", file.toString()).start();
    } catch (IOException failure) {
      throw new Failure(name() + " could not be started: " + failure.getMessage(), failure);
    }
    ExecutorService pipes =
        Executors.newThreadPerTaskExecutor(Thread.ofPlatform().daemon().factory());
    try {
      Future<String> output = pipes.submit(() -> read(process.getInputStream()));
      Future<String> errors = pipes.submit(() -> read(process.getErrorStream()));
      Future<Void> input = pipes.submit(() -> write(process.getOutputStream(), text));
      long deadline = System.nanoTime() + timeLimit.toNanos();
      if (!process.waitFor(timeLimit.toNanos(), TimeUnit.NANOSECONDS)) {
        throw new TimeoutException();
      }
      if (process.exitValue() != 0) {
        String complaint = await(errors, deadline).strip();
        throw new Failure(
            name()
                + " could not format this file: "
                + complaint.substring(0, Math.min(complaint.length(), LONGEST_COMPLAINT)));
      }
      await(input, deadline);
      String formatted = await(output, deadline);
      if (formatted.isBlank() && !text.isBlank()) {
        throw new Failure(name() + " gave no output, so the file is left as it is");
      }
      return formatted;
    } catch (TimeoutException late) {
      throw new Failure(
          name() + " did not finish in " + timeLimit.toSeconds() + " s and was stopped", late);
    } catch (ExecutionException broken) {
      throw new Failure(name() + " could not be reached: " + broken.getMessage(), broken);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new Failure("Formatting was interrupted", interrupted);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      pipes.shutdownNow();
    }
  }

  private String name() {
    return String.valueOf(program.getFileName());
  }

  private static <T> T await(Future<T> result, long deadline)
      throws InterruptedException, ExecutionException, TimeoutException {
    return result.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
  }

  private static String read(InputStream stream) throws IOException {
    return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
  }

  private static @Nullable Void write(OutputStream stream, String text) throws IOException {
    try (stream) {
      stream.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return null;
  }
}
