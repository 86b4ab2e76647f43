package dev.thrush.library.installed;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The user's folders and programs, as the process's environment gives them. */
public final class Machine {
  private final Map<String, String> environment;

  public Machine(Map<String, String> environment) {
    this.environment = environment;
  }

  /** A variable, unless it is empty. */
  public @Nullable String variable(String name) {
    String value = environment.get(name);
    return value == null || value.isEmpty() ? null : value;
  }

  public Path home() {
    return Path.of(requireNonNullElse(variable("HOME"), System.getProperty("user.home")));
  }

  public Path cacheHome() {
    return folder("XDG_CACHE_HOME", folder("LOCALAPPDATA", home().resolve(".cache")));
  }

  public Path dataHome() {
    return folder("XDG_DATA_HOME", home().resolve(".local/share"));
  }

  public Path stackRoot() {
    Path usual = home().resolve(".stack");
    return folder("STACK_ROOT", Files.isDirectory(usual) ? usual : dataHome().resolve("stack"));
  }

  /** The folders in which versions of cabal keep built packages. */
  public List<Path> cabalStores() {
    return List.of(
        cabalHome().resolve("store"),
        folder("XDG_STATE_HOME", home().resolve(".local/state")).resolve("cabal/store"));
  }

  /** The folders in which versions of cabal keep downloaded sources. */
  public List<Path> cabalDownloads() {
    return List.of(cabalHome().resolve("packages"), cacheHome().resolve("cabal/packages"));
  }

  /** A program on the search path. A relative entry could lead into a project, so none counts. */
  public @Nullable Path program(String name) {
    String searchPath =
        requireNonNullElse(variable("PATH"), requireNonNullElse(variable("Path"), ""));
    for (String entry : searchPath.split(File.pathSeparator, -1)) {
      File folder = new File(entry);
      File candidate = new File(folder, executableName(name));
      if (folder.isAbsolute() && candidate.isFile() && candidate.canExecute()) {
        return candidate.toPath();
      }
    }
    return null;
  }

  public static String executableName(String name) {
    return File.separatorChar == '\\' && !name.endsWith(".exe") ? name + ".exe" : name;
  }

  /** A folder's entries, sorted; none if it is missing or cannot be read. */
  public static List<Path> entries(Path folder) {
    String[] names = folder.toFile().list();
    List<Path> entries = new ArrayList<>();
    if (names != null) {
      Arrays.sort(names);
      for (String name : names) {
        entries.add(folder.resolve(name));
      }
    }
    return entries;
  }

  private Path cabalHome() {
    return folder("CABAL_DIR", home().resolve(".cabal"));
  }

  private Path folder(String variable, Path fallback) {
    String value = variable(variable);
    return value == null ? fallback : Path.of(value).toAbsolutePath();
  }
}
