package dev.thrush.cli;

import dev.thrush.analysis.Snapshot;
import dev.thrush.project.RealPaths;
import dev.thrush.project.SourceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files that a command line names, and the names to show them by. */
final class CheckInputs {
  private final Terminal terminal;
  private final Map<Path, String> names = new LinkedHashMap<>();
  private boolean faulty;

  /** Finds the files, and reports each argument that leads to none. */
  CheckInputs(Terminal terminal, List<String> arguments) {
    this.terminal = terminal;
    for (String argument : arguments) {
      try {
        add(argument);
      } catch (IOException | InvalidPathException failure) {
        refuse(argument, "it cannot be read: " + failure.getMessage());
      }
    }
  }

  List<Path> files() {
    return List.copyOf(names.keySet());
  }

  /** Whether any argument or file could not be used. */
  boolean areFaulty() {
    return faulty;
  }

  /** A file as the user spelt it, or else by its path from the current folder. */
  String nameOf(Path file) {
    String name = names.get(file);
    if (name != null) {
      return name;
    }
    Path here = RealPaths.ofFolder(terminal.folder());
    return (file.startsWith(here) ? here.relativize(file) : file).toString();
  }

  void reportUnreadable(Snapshot snapshot) {
    names.forEach((file, name) -> {
      String reason = snapshot.obstacleOf(file);
      if (reason != null) {
        refuse(name, reason);
      }
    });
  }

  private void add(String argument) throws IOException {
    Path written = Path.of(argument);
    Path path = terminal.folder().resolve(written);
    if (!Files.exists(path)) {
      refuse(argument, "there is no such file or folder");
    } else if (!Files.isDirectory(path)) {
      names.putIfAbsent(RealPaths.ofFile(path), argument);
    } else {
      List<Path> found = SourceFiles.under(path);
      if (found.isEmpty()) {
        refuse(argument, "there is no Haskell file in this folder");
      }
      for (Path file : found) {
        Path shown = written.resolve(path.relativize(file)).normalize();
        names.putIfAbsent(RealPaths.ofFile(file), shown.toString());
      }
    }
  }

  private void refuse(String name, String reason) {
    terminal.errors().println("thrush: " + name + ": " + reason);
    faulty = true;
  }
}
