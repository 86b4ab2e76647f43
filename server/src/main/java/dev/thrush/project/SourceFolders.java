package dev.thrush.project;

import static java.util.Objects.requireNonNull;

import dev.thrush.library.installed.Machine;
import dev.thrush.project.cabal.ModuleNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Folders in which a module's name is the path of its file. */
record SourceFolders(List<Path> folders) {
  private static final List<String> HASKELL = List.of(".hs", ".lhs");

  /** The suffixes of the preprocessors that cabal runs, and of Backpack's signatures. */
  private static final List<String> PREPROCESSED =
      List.of(".hsc", ".x", ".y", ".ly", ".chs", ".cpphs", ".gc", ".ag", ".hsig", ".lhsig");

  /** A folder, and those above it for as long as it could be part of a module's name. */
  static SourceFolders around(Path folder) {
    List<Path> folders = new ArrayList<>(List.of(folder));
    while (ModuleNames.isValid(ProjectFiles.nameOf(folders.getLast()))) {
      folders.add(requireNonNull(folders.getLast().getParent()));
    }
    return new SourceFolders(folders);
  }

  @Nullable ModuleLocation find(String module, Predicate<Path> exists) {
    Path file = first(module, HASKELL, exists);
    return file == null ? null : new ModuleLocation.Source(file);
  }

  @Nullable ModuleLocation findPreprocessed(String module, Predicate<Path> exists) {
    Path file = first(module, PREPROCESSED, exists);
    return file == null
        ? null
        : new ModuleLocation.Unknown(
            "`%s` is made from `%s` during the build, so what it exports is unknown"
                .formatted(module, file.getFileName()));
  }

  /** The modules that have files. */
  List<String> modules() {
    List<String> modules = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    folders.forEach(folder -> collect(folder, folder, seen, modules));
    return modules;
  }

  private static void collect(Path folder, Path root, Set<Path> seen, List<String> modules) {
    if (!folder.equals(root) && !seen.add(SourceFiles.realPath(folder))) {
      return;
    }
    for (Path entry : Machine.entries(folder)) {
      String module = SourceFiles.isHaskell(entry) ? ModuleNames.of(entry, root) : null;
      if (module != null) {
        modules.add(module);
      } else if (ModuleNames.isValid(ProjectFiles.nameOf(entry)) && Files.isDirectory(entry)) {
        collect(entry, root, seen, modules);
      }
    }
  }

  private @Nullable Path first(String module, List<String> suffixes, Predicate<Path> exists) {
    String stem = module.replace('.', '/');
    for (Path folder : folders) {
      for (String suffix : suffixes) {
        Path file = ProjectFiles.resolve(folder, stem + suffix);
        if (file != null && exists.test(file)) {
          return file;
        }
      }
    }
    return null;
  }
}
