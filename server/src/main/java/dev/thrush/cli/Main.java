package dev.thrush.cli;

import dev.thrush.analysis.Workers;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** The program's entry point. */
public final class Main {
  /** The exit status for bad usage or unreadable input. */
  static final int USAGE = 2;

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    var terminal =
        new Terminal(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
            System.getenv(),
            Path.of("").toAbsolutePath());
    // Standard output carries results or the protocol only, whatever a library may print.
    System.setOut(terminal.errors());
    System.setErr(terminal.errors());
    HeapKeeper.start();
    System.exit(runOnDeepStack(List.of(arguments), terminal));
  }

  /** As {@link #run}, on a thread whose stack has room for any tree within the limits. */
  static int runOnDeepStack(List<String> arguments, Terminal terminal) throws InterruptedException {
    var status = new AtomicInteger(USAGE);
    Thread worker = Workers.newThread("thrush-main", () -> status.set(run(arguments, terminal)));
    worker.start();
    worker.join();
    return status.get();
  }

  /**
   * Runs a command line. The two forms that are waited for most, and that have nothing to parse, go
   * around picocli, whose reflection would take as long as the rest of the start.
   */
  static int run(List<String> arguments, Terminal terminal) {
    if (arguments.equals(List.of("lsp")) || arguments.equals(List.of("lsp", "--stdio"))) {
      return new LspCommand(terminal).call();
    }
    boolean onlyPaths = arguments.size() > 1 && arguments.getFirst().equals("check");
    for (String argument : arguments) {
      onlyPaths &= !argument.startsWith("-");
    }
    if (onlyPaths) {
      return new CheckCommand(terminal, arguments.subList(1, arguments.size())).call();
    }
    return ThrushCommand.execute(arguments, terminal);
  }
}
