package dev.thrush.library.installed;

import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.library.catalogue.PackageSet;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A GHC with a stack of package databases, whose packages are indexed as they are needed. */
public final class Installation {
  private final Toolchain toolchain;
  private final List<Path> databases;
  private final Installations shared;
  private final Indexer indexer;

  Installation(Toolchain toolchain, List<Path> databases, Installations shared) {
    this.toolchain = toolchain;
    this.databases = databases;
    this.shared = shared;
    this.indexer = new Indexer(toolchain, databases, shared.cache(), shared.listener());
  }

  public Toolchain toolchain() {
    return toolchain;
  }

  /** The global database first. */
  public List<Path> databases() {
    return databases;
  }

  /** A package's pack. If it is not cached, this starts indexing, and may or may not wait. */
  public byte @Nullable [] pack(LibraryPackage wanted, PackageSet packages) {
    return obtain(wanted, "pack", packages);
  }

  /** As {@link #pack}, for the pack of its Haddock texts. */
  public byte @Nullable [] documentation(LibraryPackage wanted, PackageSet packages) {
    return obtain(wanted, "docs", packages);
  }

  public byte @Nullable [] cachedPack(LibraryPackage wanted) {
    return cached(wanted, "pack");
  }

  /** Whether {@link #pack} would leave a package that is not cached to the background. */
  public boolean isStillToCome(LibraryPackage wanted) {
    return !shared.worker().waits() && !hasFailed(wanted);
  }

  /** Whether this process has tried to index the package, in vain. */
  public boolean hasFailed(LibraryPackage wanted) {
    return shared.failures().contains(toolchain.cacheName())
        || shared.failures().contains(indexer.cacheName(wanted, "pack"));
  }

  private byte @Nullable [] obtain(LibraryPackage wanted, String extension, PackageSet packages) {
    byte[] cached = cached(wanted, extension);
    if (cached != null || hasFailed(wanted)) {
      return cached;
    }
    shared.worker().submit(() -> index(packages.closure(List.of(wanted))));
    return shared.worker().waits() ? cached(wanted, extension) : null;
  }

  private void index(List<LibraryPackage> closure) {
    List<LibraryPackage> missing = new ArrayList<>();
    for (LibraryPackage each : closure) {
      if (each.origin() == LibraryPackage.Origin.INSTALLED
          && each.hasModules()
          && !hasFailed(each)
          && (cachedPack(each) == null || cached(each, "docs") == null)) {
        missing.add(each);
      }
    }
    if (missing.isEmpty()) {
      return;
    }
    try {
      indexer.index(missing);
    } catch (InterruptedIOException stopped) {
      Thread.currentThread().interrupt();
      return;
    } catch (IOException problem) {
      shared.failures().add(toolchain.cacheName());
      shared.fallBack("Could not index the packages of GHC " + toolchain.version(), problem);
    }
    for (LibraryPackage each : missing) {
      if (cachedPack(each) == null) {
        shared.failures().add(indexer.cacheName(each, "pack"));
      }
    }
  }

  private byte @Nullable [] cached(LibraryPackage wanted, String extension) {
    try {
      return shared.cache().read(indexer.cacheName(wanted, extension));
    } catch (IOException problem) {
      if (shared.failures().add(toolchain.cacheName())) {
        shared.fallBack("Could not read the cache", problem);
      }
      return null;
    }
  }
}
