package dev.thrush.cli;

import dev.thrush.analysis.Workspace;
import dev.thrush.library.LibraryStore;
import dev.thrush.lsp.IndexProgress;
import dev.thrush.lsp.Lifecycle;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code thrush lsp}. */
@CommandLine.Command(
    name = "lsp",
    description = "Serves the Language Server Protocol on standard input and output.")
final class LspCommand implements Callable<Integer> {
  private final Terminal terminal;

  @CommandLine.Option(names = "--stdio", description = "Accepted; there is no other transport.")
  boolean stdio;

  @CommandLine.Option(
      names = "--clientProcessId",
      paramLabel = "PID",
      description = "Exit when this process does.")
  @Nullable Long clientProcess;

  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  LspCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    var indexing = new IndexProgress();
    try (LibraryStore store = LibraryStore.background(terminal.environment(), indexing)) {
      var lifecycle =
          new Lifecycle(
              terminal.input(),
              terminal.output(),
              new Workspace(store),
              indexing,
              Version.current());
      if (clientProcess != null) {
        lifecycle.exitWith(clientProcess);
      }
      return lifecycle.serve();
    }
  }
}
