package dev.thrush.cli;

import dev.thrush.library.BundleWriter;
import dev.thrush.library.Libraries;
import dev.thrush.library.LibraryStore;
import dev.thrush.library.PackageRequest;
import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.library.installed.Installation;
import dev.thrush.project.Component;
import dev.thrush.project.Projects;
import dev.thrush.project.Provider;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code thrush index}. */
@CommandLine.Command(
    name = "index",
    description =
        "Indexes the installed packages that a project depends on, ahead of their first use.")
final class IndexCommand implements Callable<Integer> {
  private final Terminal terminal;

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "A folder of the project; by default the current one.")
  String folder = ".";

  @CommandLine.Option(
      names = "--write-bundle",
      paramLabel = "OUTPUT",
      description = "For Thrush's developers: write the jar's bundled libraries into this folder.")
  @Nullable String bundleFolder;

  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  IndexCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    try (LibraryStore store =
        LibraryStore.waiting(terminal.environment(), new TerminalProgress(terminal))) {
      if (bundleFolder == null) {
        return index(new Projects(store), terminal.folder().resolve(folder).toRealPath());
      }
      Path output = terminal.folder().resolve(bundleFolder);
      int count = BundleWriter.write(store.librariesFor(PackageRequest.PLAIN), output);
      terminal.errors().println("Wrote " + count + " packages to " + output);
      return 0;
    } catch (java.nio.file.NoSuchFileException missing) {
      terminal.errors().println("thrush: " + missing.getFile() + " does not exist");
      return Main.USAGE;
    } catch (IOException problem) {
      terminal.errors().println("thrush: " + problem.getMessage());
      return Main.USAGE;
    }
  }

  private int index(Projects projects, Path start) {
    Libraries libraries = projects.componentOf(start.resolve("Main.hs")).libraries();
    Installation installation = libraries.installation();
    if (installation == null) {
      terminal.errors().println("No GHC is in use, so there is nothing to index");
      return 0;
    }
    List<LibraryPackage> wanted = new ArrayList<>(libraries.packages().ofUnit("base"));
    for (Component component : projects.componentsAround(start)) {
      for (Provider provider : component.dependencies()) {
        if (provider instanceof Provider.Library library) {
          wanted.add(library.found());
        }
      }
    }
    List<LibraryPackage> needed =
        libraries.packages().closure(wanted).stream()
            .filter(each -> each.origin() == LibraryPackage.Origin.INSTALLED && each.hasModules())
            .toList();
    // The last have the most dependencies, so few runs of the indexer cover them all.
    long ready =
        needed.reversed().stream()
            .filter(each -> installation.pack(each, libraries.packages()) != null)
            .count();
    terminal.errors().println(ready + " of " + needed.size() + " packages are indexed");
    return ready == needed.size() ? 0 : 1;
  }
}
