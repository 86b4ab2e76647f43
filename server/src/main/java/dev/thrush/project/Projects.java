package dev.thrush.project;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.library.Libraries;
import dev.thrush.library.LibraryStore;
import dev.thrush.library.PackageRequest;
import dev.thrush.library.catalogue.Version;
import dev.thrush.library.installed.Installation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The projects around the files asked about, as they stood on disk when first asked. It is lazy and
 * thread-safe. {@link #renewed Renew} it when something in {@link #consulted} changes, or indexing
 * finishes.
 */
public final class Projects {
  private final LibraryStore store;
  private final IncludeLog includeLog;
  private final ProjectFiles files = new ProjectFiles();
  private final Map<Path, ProjectSettings> settingsByRoot = new HashMap<>();
  private final IdentityHashMap<ProjectSettings, Project> projects = new IdentityHashMap<>();
  private final Map<Path, List<Project>> projectsByFolder = new HashMap<>();
  private final Map<String, Project> unitOwners = new HashMap<>();
  private final Map<List<Object>, Component> components = new HashMap<>();

  public Projects(LibraryStore store) {
    this(store, new IncludeLog());
  }

  private Projects(LibraryStore store, IncludeLog includeLog) {
    this.store = store;
    this.includeLog = includeLog;
  }

  /** Projects that read the disk afresh, and know which headers the parsed files depend on. */
  public Projects renewed() {
    return new Projects(store, includeLog);
  }

  /** The component of a file with an absolute path; the file need not exist or be in a project. */
  public synchronized Component componentOf(Path file) {
    Path folder = requireNonNullElse(file.getParent(), file);
    List<Project> around = projectsAround(folder);
    for (Project project : around) {
      LocalTarget target = project.targetOf(file);
      if (target != null) {
        return componentOf(target, project, file);
      }
    }
    Component loose = components.get(List.of(folder));
    if (loose == null) {
      loose = looseComponent(folder, around.isEmpty() ? null : around.getFirst());
      components.put(List.of(folder), loose);
    }
    return loose;
  }

  /** A component for each target of the project around a folder. */
  public synchronized List<Component> componentsAround(Path folder) {
    List<Component> found = new ArrayList<>();
    for (Project project : projectsAround(folder).stream().limit(1).toList()) {
      for (LocalTarget target : project.targets()) {
        found.add(componentOf(target, project, null));
      }
    }
    return found;
  }

  /** What is wrong with the project files that have been read so far. */
  public List<ProjectProblem> problems() {
    return files.problems();
  }

  /** The files and folders, present or not, on which the answers so far depend. */
  public Set<Path> consulted() {
    Set<Path> paths = new HashSet<>(files.consulted());
    includeLog.addHeadersTo(paths);
    return paths;
  }

  /**
   * A file that the target does not list, or lists only in a variant, may need packages that the
   * target does not have. Such files form a component of their own, which sees all.
   */
  private Component componentOf(LocalTarget target, Project project, @Nullable Path file) {
    boolean listed = file == null || target.claim(file) == LocalTarget.Claim.LISTED;
    Component component = components.get(List.of(target, listed));
    if (component == null) {
      boolean exact =
          listed
              && target.variant().isEmpty()
              && target.target().isBuildable()
              && !target.owner().description().isIncomplete();
      var reach = exact ? ModuleSearch.Reach.DEPENDENCIES : ModuleSearch.Reach.ALL_PACKAGES;
      String unit =
          target.unit()
              + (listed ? "" : ":unlisted")
              + (target.variant().isEmpty() ? "" : ":" + target.variant());
      // Two checkouts of one package may be open at once.
      if (requireNonNullElse(unitOwners.putIfAbsent(unit, project), project) != project) {
        unit += ":" + target.owner().folder();
      }
      component =
          new Component(unit, ModuleSearch.of(target, project, reach), target, project, includeLog);
      components.put(List.of(target, listed), component);
      watch(project.libraries());
    }
    return component;
  }

  private Component looseComponent(Path folder, @Nullable Project project) {
    Libraries libraries =
        project != null
            ? project.libraries()
            : store.librariesFor(
                BuildRecords.around(folder, files)
                    .request(PackageRequest.Tool.GHC, null, Set.of()));
    watch(libraries);
    var search = ModuleSearch.loose(SourceFolders.around(folder), project, libraries);
    return new Component("main:" + folder, search, null, project, includeLog);
  }

  private void watch(Libraries libraries) {
    Installation installation = libraries.installation();
    for (Path database : installation == null ? List.<Path>of() : installation.databases()) {
      files.watch(database);
    }
  }

  /** The projects of the packages and project files in a folder and above it, the nearest first. */
  private List<Project> projectsAround(@Nullable Path folder) {
    if (folder == null) {
      return List.of();
    }
    List<Project> around = projectsByFolder.get(folder);
    if (around == null) {
      Set<Project> found = new LinkedHashSet<>();
      ProjectSettings settings =
          PackageFile.isIn(folder, files) ? settingsOfPackage(folder) : settingsIn(folder);
      if (settings != null) {
        found.add(projectOf(settings));
      }
      found.addAll(projectsAround(folder.getParent()));
      around = List.copyOf(found);
      projectsByFolder.put(folder, around);
    }
    return around;
  }

  private Project projectOf(ProjectSettings settings) {
    Project project = projects.get(settings);
    if (project == null) {
      project = new Project(settings, files, store);
      projects.put(settings, project);
    }
    return project;
  }

  /** Those of the nearest project file that lists the package. */
  private ProjectSettings settingsOfPackage(Path packageFolder) {
    for (Path folder = packageFolder; folder != null; folder = folder.getParent()) {
      ProjectSettings settings = settingsIn(folder);
      for (Path listed : settings == null ? List.<Path>of() : settings.packageFolders()) {
        if (settings != null && SourceFiles.realPath(listed).equals(packageFolder)) {
          return settings;
        }
      }
    }
    return ProjectSettings.standalone(packageFolder);
  }

  /** With both kinds of project file, the one whose tool has built here counts. */
  private @Nullable ProjectSettings settingsIn(Path folder) {
    ProjectSettings settings = settingsByRoot.get(folder);
    if (settings != null) {
      return settings;
    }
    List<Path> entries = files.list(folder);
    boolean cabal = entries.contains(folder.resolve(CabalProjectReader.FILE_NAME));
    boolean builtByCabal = entries.contains(folder.resolve("dist-newstyle"));
    boolean builtByStack = entries.contains(folder.resolve(".stack-work"));
    if (entries.contains(folder.resolve(StackProjectReader.FILE_NAME))
        && (builtByCabal == builtByStack ? !cabal : builtByStack)) {
      settings = StackProjectReader.read(folder, files);
    } else if (cabal) {
      Version ghc = store.librariesFor(PackageRequest.PLAIN).ghcVersion();
      settings = CabalProjectReader.read(folder, files, ghc);
    }
    if (settings != null) {
      settingsByRoot.put(folder, settings);
    }
    return settings;
  }
}
