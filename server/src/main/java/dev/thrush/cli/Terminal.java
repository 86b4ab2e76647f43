package dev.thrush.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;

/** The process's surroundings, as a value that tests can make. */
record Terminal(
    InputStream input,
    OutputStream output,
    PrintStream errors,
    Map<String, String> environment,
    Path folder) {

  /** A writer of UTF-8 text to standard output, which the caller flushes. */
  PrintWriter newWriter() {
    return new PrintWriter(output, false, StandardCharsets.UTF_8);
  }

  /** Whether a person is reading. The launcher knows; without it, Java tells only roughly. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  boolean isInteractive() {
    String known = environment.get("THRUSH_TERMINAL");
    if (known != null) {
      return known.equals("yes");
    }
    int java = Runtime.version().feature();
    return (java < 22 || java > 24) && System.console() != null;
  }

  /** See https://no-color.org. */
  boolean showsColour() {
    return environment.getOrDefault("NO_COLOR", "").isEmpty()
        && !environment.getOrDefault("TERM", "").equals("dumb")
        && isInteractive();
  }
}
