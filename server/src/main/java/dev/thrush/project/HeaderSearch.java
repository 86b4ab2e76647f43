package dev.thrush.project;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.syntax.Includes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds one source file's {@code #include}s. It reads regular files only, and only from the project
 * and from the include folders of installed packages, whatever a path or a link says.
 */
final class HeaderSearch implements Includes {
  /** Headers that come with GHC or cabal, and whose macros are predefined or of no use to types. */
  private static final Set<String> EMPTY_HEADERS =
      Set.of("cabal_macros.h", "ghcversion.h", "ghcplatform.h", "ghcconfig.h", "ghcautoconf.h");

  private static final Set<String> OWN_HEADERS = Set.of("MachDeps.h", "HsBaseConfig.h");

  private final Path source;
  private final List<Path> folders;
  private final Path root;
  private final ModuleSearch search;
  private final IncludeLog log;
  private final int generation;

  HeaderSearch(Path source, List<Path> folders, Path root, ModuleSearch search, IncludeLog log) {
    this.source = source;
    this.folders = folders;
    this.root = root;
    this.search = search;
    this.log = log;
    this.generation = log.generationOf(source);
  }

  @Override
  public @Nullable Included find(String name, @Nullable Included from) {
    List<Path> installed = new ArrayList<>();
    for (LibraryPackage each : search.libraries().packages().closure(search.visiblePackages())) {
      each.includeFolders().forEach(folder -> installed.add(SourceFiles.realPath(folder)));
    }
    List<Path> permitted = new ArrayList<>(installed);
    permitted.add(repositoryOf(root));
    List<Path> places = new ArrayList<>();
    places.add(
        requireNonNullElse((from == null ? source : Path.of(from.path())).getParent(), root));
    places.addAll(folders);
    places.addAll(installed);
    for (Path place : places) {
      Path header = ProjectFiles.resolve(place, name);
      if (header != null && permitted.stream().anyMatch(SourceFiles.realPath(header)::startsWith)) {
        log.record(source, header);
        if (Files.isRegularFile(header)) {
          return read(header);
        }
      }
    }
    if (OWN_HEADERS.contains(name)) {
      return own(name);
    }
    return EMPTY_HEADERS.contains(name) ? new Included(name, "") : null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HeaderSearch that
        && generation == that.generation
        && source.equals(that.source)
        && folders.equals(that.folders)
        && root.equals(that.root);
  }

  @Override
  public int hashCode() {
    return source.hashCode() + generation;
  }

  /** Packages of one repository share headers without any project file saying so. */
  private static Path repositoryOf(Path root) {
    Path home = Path.of(System.getProperty("user.home"));
    for (Path folder = root;
        folder != null && !home.startsWith(folder);
        folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".git"))) {
        return folder;
      }
    }
    return root;
  }

  private static @Nullable Included read(Path header) {
    try {
      return new Included(header.toString(), SourceFiles.read(header).text());
    } catch (IOException unreadable) {
      // The preprocessor reports it at the directive, as it does a missing one.
      return null;
    }
  }

  private static Included own(String name) {
    try (InputStream stream = HeaderSearch.class.getResourceAsStream("include/" + name)) {
      byte[] bytes = requireNonNull(stream, name).readAllBytes();
      return new Included(name, new String(bytes, StandardCharsets.UTF_8));
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
