package dev.thrush.library;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.library.catalogue.PackageSet;
import dev.thrush.library.catalogue.Version;
import dev.thrush.library.format.Declared;
import dev.thrush.library.format.Heads;
import dev.thrush.library.format.PackReader;
import dev.thrush.library.installed.Installation;
import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A consistent set of packages. The same question always gets the very same objects. */
public final class Libraries implements Heads.Declarations {
  private final PackageSet packages;
  private final Set<String> localPackages;
  private final @Nullable Installation installation;
  private final LibraryStore store;
  private final OpenPackages open;
  private final ExportIndex exportIndex;
  private final LibraryGuide guide;
  private final Map<ModuleId, ModuleExports> exports = new ConcurrentHashMap<>();
  private final Map<Name, Optional<Declared>> declarations = new ConcurrentHashMap<>(1024);
  private final Map<List<Object>, LibraryInstances> views = new ConcurrentHashMap<>();

  Libraries(
      PackageSet packages,
      Set<String> localPackages,
      @Nullable Installation installation,
      LibraryStore store) {
    this.packages = packages;
    this.localPackages = localPackages;
    this.installation = installation;
    this.store = store;
    this.open = new OpenPackages(packages, installation, store.bundle(), new Heads(this));
    this.guide = new LibraryGuide(this, open, store);
    this.exportIndex = new ExportIndex(packages, open, store.bundle().set());
  }

  /** The packages in the jar. Keep the result: it holds what has been decoded. */
  public static Libraries bundled() {
    return LibraryStore.bundledOnly().librariesFor(PackageRequest.PLAIN);
  }

  public PackageSet packages() {
    return packages;
  }

  /** The GHC that the installed packages belong to, if there is one. */
  public @Nullable Installation installation() {
    return installation;
  }

  public Version ghcVersion() {
    return installation == null ? Bundle.GHC : installation.toolchain().version();
  }

  /** The package in which an import finds a module when no project limits the choice. */
  public @Nullable LibraryPackage providerOf(String moduleName) {
    // The bundle's order puts the well-known packages before their look-alikes.
    for (LibraryPackage bundled : store.bundle().packages()) {
      LibraryPackage chosen = packages.named(bundled.qualifiedName());
      if (chosen != null && bundled.isExposed() && chosen.offers(moduleName)) {
        return chosen;
      }
    }
    LibraryPackage hidden = null;
    for (LibraryPackage candidate : packages.all()) {
      if (candidate.offers(moduleName)) {
        if (candidate.isExposed()) {
          return candidate;
        }
        hidden = requireNonNullElse(hidden, candidate);
      }
    }
    return hidden;
  }

  /** The exports of the module that {@link #providerOf} finds. */
  public @Nullable ModuleExports exports(String moduleName) {
    LibraryPackage provider = providerOf(moduleName);
    return provider == null ? null : exports(packages.resolve(provider, moduleName));
  }

  /** Absent for a module of no package, or of one whose interface is not at hand. */
  public @Nullable ModuleExports exports(ModuleId module) {
    ModuleExports known = exports.get(module);
    if (known != null) {
      return known;
    }
    LibraryPackage owner = packages.ownerOf(module);
    PackReader reader = owner == null ? null : open.reader(owner);
    ModuleExports found = reader == null ? null : reader.exports(module);
    return found == null ? null : requireNonNullElse(exports.putIfAbsent(module, found), found);
  }

  /** The entity of a library's name, exported or not. Built-in syntax is included. */
  public @Nullable Entity entity(Name name) {
    Declared declared = declared(name);
    return declared == null ? null : declared.entity();
  }

  @Override
  public @Nullable Declared declared(Name name) {
    Optional<Declared> known = declarations.get(name);
    if (known == null) {
      known = Optional.ofNullable(find(name));
      known = requireNonNullElse(declarations.putIfAbsent(name, known), known);
    }
    return known.orElse(null);
  }

  /**
   * The instances that a module sees if it imports these, directly or through the workspace. Two
   * sets of imports that lead to the same instances get the same object.
   */
  public LibraryInstances instancesThrough(Set<ModuleId> imported) {
    Set<LibraryPackage> roots = new HashSet<>(packages.ofUnit("base"));
    Set<ModuleId> orphanModules = new HashSet<>();
    for (ModuleId module : imported) {
      LibraryPackage owner = packages.ownerOf(module);
      PackReader reader = owner == null ? null : open.reader(owner);
      if (owner != null && reader != null) {
        roots.add(owner);
        orphanModules.addAll(reader.orphanModules(module.name()));
      }
    }
    List<LibraryPackage> reached = new ArrayList<>();
    Set<LibraryPackage> closure = new HashSet<>(packages.closure(roots));
    for (LibraryPackage each : packages.all()) {
      if (closure.contains(each) && !isShadowed(each)) {
        reached.add(each);
      }
    }
    var view = new LibraryInstances(reached, orphanModules, this);
    return requireNonNullElse(views.putIfAbsent(List.of(reached, orphanModules), view), view);
  }

  /** The modules of these packages that export a spelling, the likeliest first. */
  public List<Exporter> exportersOf(String text, Collection<LibraryPackage> among) {
    return exportIndex.exportersOf(text, among);
  }

  /** As {@link #exportersOf}, for up to {@code limit} spellings that have a prefix. */
  public List<Exporter> exportersStartingWith(
      String prefix, int limit, Collection<LibraryPackage> among) {
    return exportIndex.exportersStartingWith(prefix, limit, among);
  }

  /** A name's Haddock markup, without comment markers, or else a summary if Thrush has one. */
  public @Nullable String documentation(Name name) {
    return guide.documentation(name);
  }

  public @Nullable String documentation(ModuleId module) {
    return guide.documentation(module);
  }

  /** The module's real source, if it is on this machine. */
  public @Nullable Path sourceOf(ModuleId module) {
    return guide.sourceOf(module);
  }

  /** A listing of the module, written to a read-only file; {@link Name#module} has each name's. */
  public @Nullable InterfaceFile interfaceFile(ModuleId module) {
    return guide.interfaceFile(module);
  }

  /** The listing that {@link #interfaceFile} puts at this path, if it is one. */
  public @Nullable InterfaceFile interfaceFileAt(Path file) {
    return guide.interfaceFileAt(file);
  }

  /**
   * Keeps the text of a module that a build would generate in a read-only file, outside the
   * project.
   */
  public Path generatedModule(String moduleName, String text) throws IOException {
    return store.cache().publish("generated/" + moduleName + ".hs", text);
  }

  @Nullable PackReader readerOf(LibraryPackage wanted) {
    return open.reader(wanted);
  }

  boolean isShadowed(LibraryPackage candidate) {
    return localPackages.contains(candidate.name());
  }

  boolean isProvisional() {
    return open.isProvisional();
  }

  private @Nullable Declared find(Name name) {
    Entity builtin = Builtins.entity(name);
    if (builtin != null) {
      return Declared.term(builtin);
    }
    for (LibraryPackage candidate : homesOf(name.module())) {
      PackReader reader = open.reader(candidate);
      Declared found = reader == null ? null : reader.declared(name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The packages that may define a module's names, the likeliest first. */
  List<LibraryPackage> homesOf(ModuleId module) {
    List<LibraryPackage> homes = new ArrayList<>(packages.ofUnit(module.unit()));
    LibraryPackage owner = homes.size() > 1 ? packages.ownerOf(module) : null;
    if (owner != null) {
      homes.remove(owner);
      homes.addFirst(owner);
    }
    // Since GHC 9.12, the core of template-haskell lives in ghc-internal.
    if (module.unit().equals("template-haskell")) {
      homes.addAll(packages.ofUnit("base"));
    }
    return homes;
  }
}
