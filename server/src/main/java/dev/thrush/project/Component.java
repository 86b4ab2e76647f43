package dev.thrush.project;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.library.Exporter;
import dev.thrush.library.Libraries;
import dev.thrush.library.PackageRequest;
import dev.thrush.library.catalogue.Version;
import dev.thrush.syntax.Edition;
import dev.thrush.syntax.Language;
import dev.thrush.syntax.ParseOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A library, executable, test suite or benchmark, or else a folder of files in no project. */
public final class Component {
  private final String unit;
  private final ModuleSearch search;
  private final @Nullable LocalTarget target;
  private final @Nullable Project project;
  private final Path root;
  private final IncludeLog includeLog;
  private final List<String> ghcOptions = new ArrayList<>();
  private final List<Path> includeFolders = new ArrayList<>();
  private final Language language;
  private final Map<String, String> macros;

  Component(
      String unit,
      ModuleSearch search,
      @Nullable LocalTarget target,
      @Nullable Project project,
      IncludeLog includeLog) {
    this.unit = unit;
    this.search = search;
    this.target = target;
    this.project = project;
    this.includeLog = includeLog;
    this.root = project == null ? search.home().folders().getLast() : project.settings().root();
    List<String> preprocessing = new ArrayList<>();
    if (target != null && project != null) {
      ghcOptions.addAll(target.target().ghcOptions());
      ghcOptions.addAll(project.ghcOptionsFor(target.packageName()));
      preprocessing.addAll(target.target().cppOptions());
      preprocessing.addAll(ghcOptions);
      addIncludeFolders(target, preprocessing);
    }
    this.language = target == null ? Language.GHC2021 : languageOf(target).withFlags(ghcOptions);
    this.macros = Macros.of(search, target, preprocessing);
  }

  /** The unit of its modules. A package's main library has the package's name. */
  public String unit() {
    return unit;
  }

  public Libraries libraries() {
    return search.libraries();
  }

  /** Its {@code ghc-options}, for the warning flags among them. */
  public List<String> ghcOptions() {
    return Collections.unmodifiableList(ghcOptions);
  }

  /**
   * How to parse one of its files. The options equal earlier ones unless a flag, a macro or an
   * included file has changed.
   *
   * @param extraFlags GHC flags from the user's settings, which apply after the project's
   */
  public ParseOptions parseOptions(Path file, List<String> extraFlags) {
    List<Path> folders = new ArrayList<>(includeFolders);
    folders.addAll(includeOptions(root, extraFlags));
    return ParseOptions.of(language.withFlags(extraFlags))
        .withPreprocessor(
            Macros.withOptions(macros, extraFlags),
            new HeaderSearch(file, folders, root, search, includeLog))
        .forFile(file.toString())
        .withPrograms(ghcOptions);
  }

  /**
   * The module of an import.
   *
   * @param packageName that of a package-qualified import
   * @param exists whether a file is on disk or open in the editor
   */
  public ModuleLocation locate(
      String moduleName, @Nullable String packageName, Predicate<Path> exists) {
    return search.locate(moduleName, packageName, exists);
  }

  /** The names of all modules that it can import, sorted. */
  public List<String> importableModules() {
    return search.importableModules();
  }

  /** The library modules it can import that export this spelling, the likeliest first. */
  public List<Exporter> exportersOf(String text) {
    return libraries().exportersOf(text, search.visiblePackages());
  }

  /** As {@link #exportersOf}, for up to {@code limit} spellings that have a prefix. */
  public List<Exporter> exportersStartingWith(String prefix, int limit) {
    return libraries().exportersStartingWith(prefix, limit, search.visiblePackages());
  }

  /** Its kind, name and package in words; absent if it is a folder of files in no component. */
  @Nullable String title() {
    return target == null ? null : target.toString();
  }

  /** The package description and the project file that it comes from, where there are any. */
  List<Path> describedBy() {
    List<Path> files = new ArrayList<>();
    if (target != null) {
      files.add(target.owner().file());
    }
    if (project != null && project.settings().file() != null) {
      files.add(project.settings().file());
    }
    return files;
  }

  List<Path> sourceFolders() {
    return search.home().folders();
  }

  public List<Provider> dependencies() {
    return search.providers();
  }

  /** The version of GHC that its project names or was last built with. */
  @Nullable Version wantedGhc() {
    return project == null ? null : project.wantedGhc();
  }

  boolean importsFromPackage(String moduleName) {
    return search.visiblePackages().stream().anyMatch(each -> each.offers(moduleName));
  }

  /** Whether its project is built with stack. */
  boolean usesStack() {
    return project != null && project.settings().tool() == PackageRequest.Tool.STACK;
  }

  private void addIncludeFolders(LocalTarget own, List<String> options) {
    Path folder = own.owner().folder();
    includeFolders.addAll(ProjectFiles.resolve(folder, own.target().includeFolders()));
    includeFolders.addAll(includeOptions(folder, options));
    // Cabal runs GHC in the package's folder, and passes on its dependencies' headers.
    includeFolders.add(folder);
    for (Provider provider : search.providers()) {
      if (provider instanceof Provider.Local local) {
        includeFolders.addAll(
            ProjectFiles.resolve(local.folder(), local.target().target().includeFolders()));
      }
    }
  }

  private static List<Path> includeOptions(Path base, List<String> options) {
    List<String> folders = new ArrayList<>();
    for (String option : options) {
      if (option.startsWith("-I")) {
        folders.add(option.substring(2));
      }
    }
    return ProjectFiles.resolve(base, folders);
  }

  /** Cabal's default is Haskell98; where the field may just be unreadable, the most is allowed. */
  private static Language languageOf(LocalTarget target) {
    Edition fallback =
        target.owner().description().isIncomplete() ? Edition.GHC_2021 : Edition.HASKELL_98;
    Language language = Language.of(requireNonNullElse(target.target().edition(), fallback));
    for (String extension : target.target().extensions()) {
      language = language.with(extension);
    }
    return language;
  }
}
