package dev.thrush.library;

import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.library.catalogue.PackageSet;
import dev.thrush.library.installed.Cache;
import dev.thrush.library.installed.Installation;
import dev.thrush.library.installed.Installations;
import dev.thrush.library.installed.Machine;
import dev.thrush.library.installed.PackageSources;
import dev.thrush.library.installed.Worker;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds, indexes and caches packages. One store serves a process, and outlives its projects. */
public final class LibraryStore implements AutoCloseable {
  private final Bundle bundle = new Bundle();
  private final Machine machine;
  private final Cache cache;
  private final IndexListener listener;
  private final Worker worker;
  private final Installations installations;
  private final InterfaceFiles interfaceFiles;
  private final Map<PackageRequest, Kept> kept = new ConcurrentHashMap<>();

  /** Libraries, and the state of the databases that they were made from. */
  private record Kept(Libraries libraries, String stamp) {}

  private enum Mode {
    WAITING,
    BACKGROUND
  }

  private LibraryStore(Map<String, String> environment, IndexListener listener, Mode mode) {
    this.machine = new Machine(environment);
    this.cache = new Cache(machine);

    this.listener = listener;
    this.worker =
        switch (mode) {
          case WAITING -> new Worker.Waiting(this::whenIdle);
          case BACKGROUND -> new Worker.Background(this::whenIdle);
        };
    this.interfaceFiles = new InterfaceFiles(cache, listener);
    this.installations = new Installations(machine, cache, worker, listener);
  }

  /** A store that never looks for a GHC. */
  public static LibraryStore bundledOnly() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.put("THRUSH_GHC", "none");
    return waiting(environment, IndexListener.NONE);
  }

  /**
   * A store whose answers wait for indexing.
   *
   * @param environment the process's variables, {@code THRUSH_GHC} and {@code PATH} among them
   */
  public static LibraryStore waiting(Map<String, String> environment, IndexListener listener) {
    return new LibraryStore(environment, listener, Mode.WAITING);
  }

  /** A store that indexes in the background, and answers from the bundle meanwhile. */
  public static LibraryStore background(Map<String, String> environment, IndexListener listener) {
    return new LibraryStore(environment, listener, Mode.BACKGROUND);
  }

  /**
   * The installed packages of a request, and the bundled ones that are not installed. It is the
   * same object until a database changes or indexing has something to add.
   */
  public synchronized Libraries librariesFor(PackageRequest request) {
    Installation installation = installations.find(request);
    StringBuilder stamp = new StringBuilder();
    for (Path database : installation == null ? List.<Path>of() : installation.databases()) {
      stamp.append(database).append(Installations.stamp(database));
    }
    Kept earlier = kept.get(request);
    if (earlier != null && earlier.stamp.contentEquals(stamp)) {
      return earlier.libraries;
    }
    PackageSet packages = bundle.set();
    if (installation != null) {
      List<LibraryPackage> candidates = installations.packages(installation, request);
      candidates.addAll(bundle.fitting(new PackageSet(candidates)));
      packages = new PackageSet(candidates);
    }
    var libraries = new Libraries(packages, request.localPackages(), installation, this);
    kept.put(request, new Kept(libraries, stamp.toString()));
    return libraries;
  }

  /** Stops any indexing that is under way. */
  @Override
  public void close() {
    worker.close();
    cache.close();
  }

  Bundle bundle() {
    return bundle;
  }

  Cache cache() {
    return cache;
  }

  InterfaceFiles interfaceFiles() {
    return interfaceFiles;
  }

  PackageSources sources() {
    return new PackageSources(machine, cache);
  }

  IndexListener listener() {
    return listener;
  }

  private void whenIdle() {
    kept.values().removeIf(entry -> entry.libraries.isProvisional());
    listener.finished();
  }
}
