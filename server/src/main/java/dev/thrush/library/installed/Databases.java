package dev.thrush.library.installed;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.library.PackageRequest;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Where GHC, cabal and stack keep the packages of one toolchain. */
final class Databases {
  private final Machine machine;
  private final Toolchain toolchain;
  private final Set<Path> found = new LinkedHashSet<>();

  Databases(Machine machine, Toolchain toolchain) {
    this.machine = machine;
    this.toolchain = toolchain;
  }

  /** The databases that exist, each after those that its packages may depend on. */
  List<Path> of(PackageRequest request) {
    add(toolchain.globalDatabase());
    addSearchPath();
    switch (request.tool()) {
      case GHC -> addUserDatabases();
      case CABAL -> addCabalStore();
      case STACK -> addSnapshots(request.databases());
    }
    // A project's databases are of no use to another version of GHC than the one that built them.
    if (request.ghcVersion() == null || request.ghcVersion().equals(toolchain.version())) {
      for (Path database : request.databases()) {
        add(database);
      }
    }
    return List.copyOf(found);
  }

  private void addUserDatabases() {
    String folder = toolchain.platform() + "-" + toolchain.version();
    for (Path home : List.of(machine.home().resolve(".ghc"), machine.dataHome().resolve("ghc"))) {
      add(home.resolve(folder).resolve("package.conf.d"));
      // `cabal install --lib` lists packages of its store here.
      if (Files.isRegularFile(home.resolve(folder).resolve("environments/default"))) {
        addCabalStore();
      }
    }
  }

  /** Nix and Guix list their packages here. The variable has the most specific database first. */
  private void addSearchPath() {
    String searchPath = requireNonNullElse(machine.variable("GHC_PACKAGE_PATH"), "");
    for (String entry : List.of(searchPath.split(File.pathSeparator, -1)).reversed()) {
      if (!entry.isEmpty()) {
        add(Path.of(entry).toAbsolutePath());
      }
    }
  }

  private void addCabalStore() {
    String compiler = "ghc-" + toolchain.version();
    for (Path store : machine.cabalStores()) {
      for (Path folder : Machine.entries(store)) {
        String name = String.valueOf(folder.getFileName());
        if (name.equals(compiler) || name.startsWith(compiler + "-")) {
          add(folder.resolve("package.db"));
        }
      }
    }
  }

  /** Stack names a project's database and its snapshot's alike: PLATFORM/HASH/GHC/pkgdb. */
  private void addSnapshots(List<Path> local) {
    for (Path database : local) {
      int length = database.getNameCount();
      if (length > 4 && database.endsWith(Path.of(toolchain.version().toString(), "pkgdb"))) {
        add(machine.stackRoot().resolve("snapshots").resolve(database.subpath(length - 4, length)));
      }
    }
  }

  private void add(Path database) {
    if (Files.isDirectory(database)) {
      found.add(database);
    }
  }
}
