package dev.thrush.project;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import dev.thrush.library.IndexListener;
import dev.thrush.library.LibraryStore;
import dev.thrush.syntax.ParseOptions;
import dev.thrush.types.ModuleExports;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Files on disk, written from one text in which a line {@code === path} starts each. */
final class Tree {
  private final Path root;
  private Projects projects;

  Tree(Path folder, String files) {
    this(folder, files, Map.of("HOME", folder.resolve("home").toString(), "THRUSH_GHC", "none"));
  }

  Tree(Path folder, String files, Map<String, String> environment) {
    root = SourceFiles.realPath(folder);
    projects = new Projects(LibraryStore.waiting(environment, IndexListener.NONE));
    write(files);
  }

  /** Writes further files, after which the projects are read afresh. */
  void write(String files) {
    for (String part : files.split("(?m)^=== ")) {
      if (!part.isBlank()) {
        Path file = root.resolve(part.lines().findFirst().orElseThrow());
        assertDoesNotThrow(() -> Files.createDirectories(file.getParent()));
        assertDoesNotThrow(() -> Files.writeString(file, part.substring(part.indexOf('\n') + 1)));
      }
    }
    projects = projects.renewed();
  }

  Component component(String file) {
    return projects.componentOf(root.resolve(file));
  }

  ParseOptions options(String file) {
    return component(file).parseOptions(root.resolve(file), List.of());
  }

  /** Where an import in a file leads: a path, a unit and module, or why it leads nowhere. */
  String locate(String file, String module) {
    return switch (component(file).locate(module, null, Files::exists)) {
      case ModuleLocation.Source source ->
          root.relativize(source.file()).toString().replace('\\', '/');
      case ModuleLocation.Library library ->
          library.exports().module().unit() + ":" + library.exports().module().name();
      case ModuleLocation.Unknown unknown -> "unknown: " + unknown.reason();
      case ModuleLocation.Missing missing -> "error: " + missing.message();
    };
  }

  ModuleExports exports(String file, String module) {
    return ((ModuleLocation.Library) component(file).locate(module, null, Files::exists)).exports();
  }

  /** Each problem around a file, as {@code line: message}. */
  List<String> problems(String file) {
    component(file);
    return projects.problems().stream()
        .map(each ->
            each.text().lineOf(each.diagnostic().span().start())
                + 1
                + ": "
                + each.diagnostic().message())
        .toList();
  }
}
