package dev.thrush.cli;

import dev.thrush.library.IndexListener;

/** Shows the indexing of installed packages on one line of a terminal. */
final class TerminalProgress implements IndexListener {
  private static final String CLEAR_LINE = "\r\u001b[K";

  private final Terminal terminal;
  private volatile boolean showing;

  TerminalProgress(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void progressed(String what, int done, int total) {
    if (terminal.isInteractive()) {
      showing = true;
      terminal
          .errors()
          .print(CLEAR_LINE + "Indexing packages (" + done + "/" + total + "): " + what);
    }
  }

  @Override
  public void failed(String message) {
    finished();
    terminal.errors().println("thrush: " + message);
  }

  @Override
  public void finished() {
    if (showing) {
      showing = false;
      terminal.errors().print(CLEAR_LINE);
    }
  }
}
