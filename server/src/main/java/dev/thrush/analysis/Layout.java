package dev.thrush.analysis;

import dev.thrush.project.Component;
import dev.thrush.project.Disk;
import dev.thrush.project.ModuleLocation;
import dev.thrush.project.Projects;
import dev.thrush.project.RealPaths;
import dev.thrush.report.ImportCode;
import dev.thrush.syntax.ParseOptions;
import dev.thrush.types.InstanceIndex;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Where files are and how they are built: all that an edit cannot change. A new one is made when a
 * file is opened or closed, or when the disk or the settings change.
 */
final class Layout {
  private final Disk disk;
  private final Projects projects;
  private final List<String> options;
  private final List<Path> folders;
  private final Set<Path> open;
  private final Object identity = new Object();
  private final Map<Path, FileSettings> settings = new ConcurrentHashMap<>();
  private final Map<String, Map<ImportKey, ModuleLocation>> locations = new ConcurrentHashMap<>();

  /** How one file is read and checked; the options are the project's, then the user's. */
  record FileSettings(Component component, ParseOptions parsing, List<String> options) {
    boolean sameAs(FileSettings other) {
      return this == other
          || (component.unit().equals(other.component.unit())
              && component.libraries() == other.component.libraries()
              && parsing.equals(other.parsing)
              && options.equals(other.options));
    }
  }

  Layout(Disk disk, Projects projects, List<String> options, List<Path> folders, Set<Path> open) {
    this.disk = disk;
    this.projects = projects;
    this.options = List.copyOf(options);
    this.folders = List.copyOf(folders);
    this.open = Set.copyOf(open);
  }

  /** What results remember their layout by, so that they do not keep it alive. */
  Object identity() {
    return identity;
  }

  Disk disk() {
    return disk;
  }

  Projects projects() {
    return projects;
  }

  FileSettings settingsOf(Path file) {
    FileSettings known = settings.get(file);
    if (known == null) {
      Component component = projects.componentOf(file);
      known =
          new FileSettings(
              component,
              component.parseOptions(file, options),
              InstanceIndex.joined(component.ghcOptions(), options));
      settings.put(file, known);
    }
    return known;
  }

  ModuleLocation locate(Component component, ImportKey key) {
    Map<ImportKey, ModuleLocation> known =
        locations.computeIfAbsent(component.unit(), unit -> new ConcurrentHashMap<>());
    ModuleLocation location = known.get(key);
    if (location == null) {
      location = search(component, key);
      known.put(key, location);
    }
    return location;
  }

  List<Path> sourceFiles() {
    Set<Path> files = new TreeSet<>();
    for (Path file : open) {
      if (!isProjectFile(file)) {
        files.add(file);
      }
    }
    for (Path folder : folders) {
      for (Path file : disk.sourcesUnder(folder)) {
        files.add(RealPaths.ofFile(file));
      }
    }
    return List.copyOf(files);
  }

  static boolean isProjectFile(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(".cabal") || name.endsWith(".yaml") || name.startsWith("cabal.project");
  }

  private ModuleLocation search(Component component, ImportKey key) {
    ModuleLocation found = component.locate(key.module(), key.packageName(), this::exists);
    if (!(found instanceof ModuleLocation.Source source)) {
      return found;
    }
    Path file = RealPaths.ofFile(source.file());
    if (!key.boot()) {
      return new ModuleLocation.Source(file);
    }
    Path boot = file.resolveSibling(file.getFileName() + "-boot");
    return exists(boot)
        ? new ModuleLocation.Source(boot)
        : new ModuleLocation.Missing(
            ImportCode.MISSING_BOOT_FILE,
            "a SOURCE import needs the file `" + boot.getFileName() + "`, which does not exist");
  }

  private boolean exists(Path file) {
    return open.contains(file) || disk.exists(file);
  }
}
