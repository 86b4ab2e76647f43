package dev.thrush.library;

import static java.util.Objects.requireNonNull;

import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.library.catalogue.PackageSet;
import dev.thrush.library.format.Heads;
import dev.thrush.library.format.Pack;
import dev.thrush.library.format.PackReader;
import dev.thrush.library.installed.Installation;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The readers of a set of packages. A bundled pack stands in for one that is not indexed. */
final class OpenPackages {
  private final PackageSet packages;
  private final @Nullable Installation installation;
  private final Bundle bundle;
  private final Heads heads;
  private final Map<LibraryPackage, Slot> slots = new ConcurrentHashMap<>();
  private volatile boolean provisional;

  /** A lock for each package, so that indexing one holds up no reader of another. */
  private static final class Slot {
    private volatile @Nullable Opened reader;
    private @Nullable Opened documentation;
  }

  /** The outcome of looking for a pack, which is kept also when there is none. */
  private record Opened(@Nullable PackReader reader) {}

  OpenPackages(
      PackageSet packages, @Nullable Installation installation, Bundle bundle, Heads heads) {
    this.packages = packages;
    this.installation = installation;
    this.bundle = bundle;
    this.heads = heads;
  }

  /** Whether some package was asked for while it was still being indexed. */
  boolean isProvisional() {
    return provisional;
  }

  /** A package's reader, which never changes once given. Asking starts any indexing. */
  @Nullable PackReader reader(LibraryPackage wanted) {
    Slot slot = slot(wanted);
    Opened known = slot.reader;
    if (known == null) {
      synchronized (slot) {
        known = slot.reader;
        if (known == null) {
          known = open(wanted);
          slot.reader = known;
        }
      }
    }
    return known.reader();
  }

  /** As {@link #reader}, for a look at exports that is not worth indexing for. */
  @Nullable PackReader peek(LibraryPackage wanted) {
    Installation source = installationOf(wanted);
    if (source == null || slot(wanted).reader != null || source.cachedPack(wanted) != null) {
      return reader(wanted);
    }
    return readerOf(bundle.packLike(wanted)).reader();
  }

  @Nullable PackReader documentation(LibraryPackage wanted) {
    Installation source = installationOf(wanted);
    if (source == null) {
      return null;
    }
    Slot slot = slot(wanted);
    synchronized (slot) {
      if (slot.documentation == null) {
        byte[] bytes = source.documentation(wanted, packages);
        if (bytes == null) {
          return null;
        }
        slot.documentation = readerOf(new Pack(bytes));
      }
      return slot.documentation.reader();
    }
  }

  private Opened open(LibraryPackage wanted) {
    Installation source = installationOf(wanted);
    if (source == null) {
      return readerOf(bundle.packLike(wanted));
    }
    byte[] bytes = source.cachedPack(wanted);
    if (bytes == null) {
      // Set before the job starts, since its end is when provisional libraries are dropped.
      provisional |= source.isStillToCome(wanted);
      bytes = source.pack(wanted, packages);
    }
    return readerOf(bytes == null ? bundle.packLike(wanted) : new Pack(bytes));
  }

  private @Nullable Installation installationOf(LibraryPackage wanted) {
    return wanted.origin() == LibraryPackage.Origin.INSTALLED && wanted.hasModules()
        ? installation
        : null;
  }

  private Opened readerOf(@Nullable Pack pack) {
    return new Opened(pack == null ? null : new PackReader(pack, heads));
  }

  private Slot slot(LibraryPackage wanted) {
    Slot slot = slots.get(wanted);
    if (slot == null) {
      slots.putIfAbsent(wanted, new Slot());
      slot = requireNonNull(slots.get(wanted));
    }
    return slot;
  }
}
