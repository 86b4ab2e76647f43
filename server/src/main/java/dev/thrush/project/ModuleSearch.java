package dev.thrush.project;

import dev.thrush.library.Libraries;
import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.library.catalogue.Version;
import dev.thrush.library.installed.Installation;
import dev.thrush.project.cabal.Mixin;
import dev.thrush.project.cabal.Target;
import dev.thrush.project.cabal.VersionRange;
import dev.thrush.report.ProjectCode;
import dev.thrush.types.Export;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.ModuleId;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the module of an import as GHC would: in the component, then in its dependencies. */
final class ModuleSearch {
  private static final int REEXPORT_LIMIT = 20;

  /** How a custom {@code Setup.hs} names the modules that it makes, as cabal-doctest's does. */
  private static final String CUSTOM_PREFIX = "Build_";

  private static final Version BASE_WITH_STRICT_FOLD = Version.of(4, 20);

  private final SourceFolders home;
  private final @Nullable LocalTarget target;
  private final @Nullable Project project;
  private final List<Provider> providers;
  private final Libraries libraries;
  private final Reach reach;

  /** Which packages an import may come from. */
  enum Reach {
    /** The dependencies alone, which are known to be listed in full. */
    DEPENDENCIES,
    /** Any package, with the dependencies first. */
    ALL_PACKAGES
  }

  private ModuleSearch(
      SourceFolders home,
      @Nullable LocalTarget target,
      @Nullable Project project,
      List<Provider> providers,
      Libraries libraries,
      Reach reach) {
    this.home = home;
    this.target = target;
    this.project = project;
    this.providers = providers;
    this.libraries = libraries;
    this.reach = reach;
  }

  static ModuleSearch of(LocalTarget target, Project project, Reach reach) {
    var home = new SourceFolders(target.sourceFolders());
    return new ModuleSearch(
        home, target, project, Providers.of(target, project), project.libraries(), reach);
  }

  /** The search of a file that no target claims, though it may lie within a project. */
  static ModuleSearch loose(SourceFolders home, @Nullable Project project, Libraries libraries) {
    List<Provider> providers = project == null ? List.of() : Providers.librariesOf(project);
    return new ModuleSearch(home, null, project, providers, libraries, Reach.ALL_PACKAGES);
  }

  List<Provider> providers() {
    return providers;
  }

  Libraries libraries() {
    return libraries;
  }

  SourceFolders home() {
    return home;
  }

  ModuleLocation locate(String module, @Nullable String packageName, Predicate<Path> exists) {
    return locate(module, packageName, exists, 0);
  }

  /** The packages whose modules can be imported. */
  Collection<LibraryPackage> visiblePackages() {
    Set<LibraryPackage> visible = new LinkedHashSet<>();
    for (Provider provider : providers) {
      if (provider instanceof Provider.Library library) {
        visible.add(library.found());
      }
    }
    if (reach == Reach.ALL_PACKAGES) {
      for (LibraryPackage each : libraries.packages().all()) {
        if (each.isExposed()) {
          visible.add(each);
        }
      }
    }
    return visible;
  }

  List<String> importableModules() {
    Set<String> modules = new TreeSet<>(home.modules());
    visiblePackages().forEach(each -> modules.addAll(each.modules()));
    for (Provider provider : providers) {
      if (provider instanceof Provider.Local local) {
        Target library = local.target().target();
        modules.addAll(library.exposedModules());
        modules.addAll(library.reexports().keySet());
        if (library.infersExposedModules()) {
          new SourceFolders(local.target().sourceFolders())
              .modules().stream().filter(library::exposes).forEach(modules::add);
        }
      }
    }
    return List.copyOf(modules);
  }

  private ModuleLocation locate(
      String module, @Nullable String packageName, Predicate<Path> exists, int depth) {
    boolean mayBeOwn =
        packageName == null
            || packageName.equals("this")
            || (target != null && packageName.equals(target.unit()));
    ModuleLocation own = mayBeOwn ? home.find(module, exists) : null;
    if (own != null) {
      return own;
    }
    List<Found> found = inDependencies(module, packageName, exists, depth);
    // Asking the disk about ten more suffixes is left to the imports that need it.
    if (mayBeOwn && (found.isEmpty() || (target != null && target.target().names(module)))) {
      own = withoutSource(module, exists);
    }
    if (own != null) {
      return own;
    }
    if (!found.isEmpty()) {
      return chooseAmong(found, module);
    }
    LibraryPackage elsewhere =
        packageName == null
            ? libraries.providerOf(module)
            : libraries.packages().named(packageName);
    if (elsewhere != null && !elsewhere.offers(module)) {
      elsewhere = null;
    }
    boolean open =
        reach == Reach.ALL_PACKAGES
            || (module.equals("Prelude") && target != null && target.target().mixins().isEmpty());
    var failure = new ImportFailure(module, providers, libraries);
    if (elsewhere != null && open && !failure.rulesOut(elsewhere)) {
      return inPackage(new Provider.Library(elsewhere, VersionRange.ANY), module);
    }
    return failure.explain(reach, target, elsewhere);
  }

  /** A module, and the dependency that offers it. */
  private record Found(Provider provider, ModuleLocation location) {}

  private List<Found> inDependencies(
      String module, @Nullable String packageName, Predicate<Path> exists, int depth) {
    List<Found> found = new ArrayList<>();
    for (Provider provider : providers) {
      if (packageName != null && !(provider.name() + ":").startsWith(packageName + ":")) {
        continue;
      }
      String original = originalName(module, provider);
      ModuleLocation location = null;
      if (original != null && provider instanceof Provider.Local local) {
        location = inWorkspace(local.target(), original, exists, depth);
      } else if (original != null
          && provider instanceof Provider.Library library
          && library.found().offers(original)) {
        location = inPackage(library, original);
      }
      if (location != null) {
        found.add(new Found(provider, location));
      }
    }
    return found;
  }

  private @Nullable String originalName(String module, Provider provider) {
    boolean mixed = false;
    for (Mixin mixin : target == null ? List.<Mixin>of() : target.target().mixins()) {
      if (provider.name().equals(mixin.dependency())
          || provider.name().endsWith(":" + mixin.dependency())) {
        mixed = true;
        String original = mixin.original(module);
        if (original != null) {
          return original;
        }
      }
    }
    return mixed ? null : module;
  }

  private @Nullable ModuleLocation inWorkspace(
      LocalTarget library, String module, Predicate<Path> exists, int depth) {
    Target.Reexport reexport = library.target().reexports().get(module);
    if (project == null
        || depth > REEXPORT_LIMIT
        || (reexport == null && !library.target().exposes(module))) {
      return null;
    }
    ModuleLocation source =
        reexport != null ? null : new SourceFolders(library.sourceFolders()).find(module, exists);
    if (source != null) {
      return source;
    }
    ModuleSearch inner = of(library, project, Reach.ALL_PACKAGES);
    return reexport == null
        ? inner.withoutSource(module, exists)
        : inner.locate(reexport.original(), reexport.packageName(), exists, depth + 1);
  }

  /** A module of the component itself that has no Haskell file. */
  private @Nullable ModuleLocation withoutSource(String module, Predicate<Path> exists) {
    ModuleLocation found = home.findPreprocessed(module, exists);
    if (found != null || target == null) {
      return found;
    }
    found = GeneratedModules.find(module, target.packageName(), libraries);
    boolean generated =
        target.target().lacksSourceOf(module)
            || (target.owner().description().hasCustomBuild()
                && (target.target().names(module) || module.startsWith(CUSTOM_PREFIX)));
    return found == null && generated
        ? new ModuleLocation.Unknown(
            "`" + module + "` is supplied by the build, so what it exports is unknown")
        : found;
  }

  private ModuleLocation inPackage(Provider.Library provider, String module) {
    LibraryPackage found = provider.found();
    ModuleExports exports = libraries.exports(libraries.packages().resolve(found, module));
    if (exports == null) {
      Installation installation = libraries.installation();
      boolean failed = installation == null || !installation.isStillToCome(found);
      return new ModuleLocation.Unknown(
          "`"
              + module
              + "` is in `"
              + found
              + "`, which "
              + (failed ? "could not be indexed" : "is being indexed"));
    }
    return new ModuleLocation.Library(provider.fits() ? exports : approximate(exports, provider));
  }

  /** Exports that stand in for those of another version, which may have further names. */
  private ModuleExports approximate(ModuleExports exports, Provider.Library provider) {
    boolean isBase = provider.name().equals("base");
    if (isBase && !provider.range().isAfter(provider.found().version())) {
      return exports;
    }
    if (!isBase || !exports.module().name().equals("Prelude")) {
      return new ModuleExports(exports.module(), exports.all(), ModuleExports.Extent.OPEN, null);
    }
    // An open Prelude would hide every misspelt name, and it has gained only this one.
    List<Export> all = new ArrayList<>(exports.all());
    ModuleExports foldable = libraries.exports(ModuleId.base("Data.Foldable"));
    Version limit = provider.range().limit();
    if (foldable != null
        && exports.named("foldl'").isEmpty()
        && (limit == null || limit.compareTo(BASE_WITH_STRICT_FOLD) > 0)) {
      all.addAll(foldable.named("foldl'"));
    }
    return new ModuleExports(exports.module(), all, ModuleExports.Extent.COMPLETE, null);
  }

  private ModuleLocation chooseAmong(List<Found> found, String module) {
    Found first = found.getFirst();
    for (Found other : found) {
      if (reach == Reach.DEPENDENCIES
          && isCertain(first)
          && isCertain(other)
          && !identity(first).equals(identity(other))) {
        return new ModuleLocation.Missing(
            ProjectCode.AMBIGUOUS_MODULE,
            "both `%s` and `%s` have a module `%s`; name the package in the import, with PackageImports"
                .formatted(first.provider.name(), other.provider.name(), module));
      }
    }
    return first.location;
  }

  /** A bundled package may not be the version that the project is built with. */
  private static boolean isCertain(Found found) {
    if (found.location instanceof ModuleLocation.Library
        && found.provider instanceof Provider.Library library) {
      return library.fits() && library.found().origin() == LibraryPackage.Origin.INSTALLED;
    }
    return found.location instanceof ModuleLocation.Source;
  }

  private static Object identity(Found found) {
    return found.location instanceof ModuleLocation.Library library
        ? library.exports().module()
        : found.location;
  }
}
