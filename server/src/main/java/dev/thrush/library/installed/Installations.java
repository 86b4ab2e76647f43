package dev.thrush.library.installed;

import dev.thrush.library.IndexListener;
import dev.thrush.library.PackageRequest;
import dev.thrush.library.catalogue.Catalogue;
import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.library.catalogue.Registration;
import dev.thrush.library.catalogue.Version;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the GHC and the packages for a request. It tells the listener of each failure once. */
public final class Installations {
  private final Machine machine;
  private final Cache cache;
  private final Worker worker;
  private final IndexListener listener;
  private final Set<String> failures = ConcurrentHashMap.newKeySet();

  public Installations(Machine machine, Cache cache, Worker worker, IndexListener listener) {
    this.machine = machine;
    this.cache = cache;
    this.worker = worker;
    this.listener = listener;
  }

  /** Absent with no usable GHC, and while one is first being asked about itself. */
  public @Nullable Installation find(PackageRequest request) {
    Path program = program(request.ghcVersion());
    Toolchain toolchain = program == null ? null : toolchain(program);
    return toolchain == null
        ? null
        : new Installation(toolchain, new Databases(machine, toolchain).of(request), this);
  }

  /** An installation's packages, the preferred version of each name first. */
  public List<LibraryPackage> packages(Installation installation, PackageRequest request) {
    List<LibraryPackage> planned = new ArrayList<>();
    List<LibraryPackage> others = new ArrayList<>();
    for (Path database : installation.databases()) {
      for (LibraryPackage each : contents(database)) {
        (request.plannedIds().contains(each.id()) ? planned : others).add(each);
      }
    }
    planned.addAll(others);
    return planned;
  }

  /** Changes whenever a package is registered in a database or removed from it. */
  public static String stamp(Path database) {
    return database.toFile().lastModified()
        + " "
        + database.resolve("package.cache").toFile().lastModified();
  }

  Cache cache() {
    return cache;
  }

  Worker worker() {
    return worker;
  }

  IndexListener listener() {
    return listener;
  }

  /** The programs, toolchains and packs that are not to be tried again. */
  Set<String> failures() {
    return failures;
  }

  void fallBack(String what, IOException why) {
    listener.failed(
        what + ": " + why.getMessage() + ". Thrush uses its bundled libraries instead.");
  }

  private @Nullable Path program(@Nullable Version wanted) {
    String chosen = machine.variable("THRUSH_GHC");
    if (chosen == null) {
      Path exact = wanted == null ? null : programOfVersion(wanted);
      return exact != null ? exact : machine.program("ghc");
    }
    if (chosen.equals("none")) {
      return null;
    }
    Path named = Path.of(chosen);
    Path found = named.getParent() == null ? machine.program(chosen) : named.toAbsolutePath();
    if (found != null && Files.isRegularFile(found)) {
      return found;
    }
    if (failures.add(chosen)) {
      fallBack("Could not use THRUSH_GHC", new IOException("there is no program `" + chosen + "`"));
    }
    return null;
  }

  private @Nullable Path programOfVersion(Version version) {
    Path onPath = machine.program("ghc-" + version);
    if (onPath != null) {
      return onPath;
    }
    List<Path> homes = new ArrayList<>(List.of(machine.home().resolve(".ghcup/ghc/" + version)));
    for (Path platform : Machine.entries(machine.stackRoot().resolve("programs"))) {
      for (Path home : Machine.entries(platform)) {
        if (home.toString().endsWith("-" + version)) {
          homes.add(home);
        }
      }
    }
    for (Path home : homes) {
      Path program = home.resolve("bin").resolve(Machine.executableName("ghc"));
      if (Files.isRegularFile(program)) {
        return program;
      }
    }
    return null;
  }

  private @Nullable Toolchain toolchain(Path program) {
    Toolchain known = recall(program);
    if (known != null || failures.contains(program.toString())) {
      return known;
    }
    worker.submit(() -> probe(program));
    return worker.waits() ? recall(program) : null;
  }

  private @Nullable Toolchain recall(Path program) {
    try {
      return Toolchain.recall(program, cache);
    } catch (IOException problem) {
      giveUp(program, problem);
      return null;
    }
  }

  private void probe(Path program) {
    if (recall(program) != null || failures.contains(program.toString())) {
      return;
    }
    try {
      Toolchain toolchain = Toolchain.probe(program, cache);
      if (!Files.isDirectory(toolchain.globalDatabase())) {
        throw new IOException("its package database " + toolchain.globalDatabase() + " is missing");
      }
    } catch (IOException problem) {
      giveUp(program, problem);
    }
  }

  private void giveUp(Path program, IOException problem) {
    if (failures.add(program.toString()) && !Thread.currentThread().isInterrupted()) {
      fallBack("Could not use GHC", problem);
    }
  }

  /** A database's packages, the newest first. */
  private List<LibraryPackage> contents(Path database) {
    try {
      String stamp = stamp(database);
      String known = cache.recall(database.toString(), stamp);
      if (known != null) {
        return Catalogue.parse(known, LibraryPackage.Origin.INSTALLED);
      }
      List<LibraryPackage> packages = new ArrayList<>();
      for (Path file : Machine.entries(database)) {
        if (file.toString().endsWith(".conf") && Files.isRegularFile(file)) {
          String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
          Optional.ofNullable(Registration.parse(text, database)).ifPresent(packages::add);
        }
      }
      packages.sort(Comparator.comparing(LibraryPackage::version).reversed());
      cache.remember(database.toString(), stamp, Catalogue.print(packages));
      return packages;
    } catch (IOException problem) {
      if (failures.add(database.toString())) {
        fallBack("Could not read the package database " + database, problem);
      }
      return List.of();
    }
  }
}
