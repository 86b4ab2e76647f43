package dev.thrush.project;

import dev.thrush.library.Exporter;
import dev.thrush.library.Libraries;
import dev.thrush.syntax.Language;
import dev.thrush.syntax.ParseOptions;
import dev.thrush.types.ModuleExports;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A library, executable, test suite or benchmark, or else a folder of files in no project. Two are
 * equal if they treat every file alike.
 */
public final class Component {
  private final Path folder;
  private final Libraries libraries;

  Component(Path folder, Libraries libraries) {
    this.folder = folder;
    this.libraries = libraries;
  }

  /** The unit of its modules. A package's main library has the package's name. */
  public String unit() {
    return "main:" + folder;
  }

  public Libraries libraries() {
    return libraries;
  }

  /** Its {@code ghc-options}, for the warning flags among them. */
  public List<String> ghcOptions() {
    return List.of();
  }

  /**
   * The module of an import.
   *
   * @param packageName that of a package-qualified import
   * @param exists whether a file is on disk or open in the editor
   */
  public ModuleLocation locate(
      String moduleName, @Nullable String packageName, Predicate<Path> exists) {
    for (String suffix : List.of(".hs", ".lhs")) {
      Path file = folder.resolve(moduleName.replace('.', '/') + suffix);
      if (exists.test(file)) {
        return new ModuleLocation.Source(file);
      }
    }
    ModuleExports exports = libraries.exports(moduleName);
    return exports == null
        ? new ModuleLocation.Unknown("Thrush has no interface for `" + moduleName + "`")
        : new ModuleLocation.Library(exports);
  }

  /** The names of all modules that it can import, sorted. */
  public List<String> importableModules() {
    return List.of();
  }

  /** The library modules it can import that export this spelling, the likeliest first. */
  public List<Exporter> exportersOf(String text) {
    return List.of();
  }

  /** As {@link #exportersOf}, for up to {@code limit} spellings that have a prefix. */
  public List<Exporter> exportersStartingWith(String prefix, int limit) {
    return List.of();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Component component
        && folder.equals(component.folder)
        && libraries == component.libraries;
  }

  @Override
  public int hashCode() {
    return folder.hashCode();
  }

  /**
   * How to parse one of its files.
   *
   * @param extraFlags GHC flags from the user's settings, which apply after the project's
   */
  public ParseOptions parseOptions(Path file, List<String> extraFlags) {
    return ParseOptions.of(Language.GHC2021.withFlags(extraFlags)).forFile(file.toString());
  }
}
