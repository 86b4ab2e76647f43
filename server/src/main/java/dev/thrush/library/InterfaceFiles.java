package dev.thrush.library;

import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.library.installed.Cache;
import dev.thrush.types.ModuleId;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The listings of one store, each at {@code listings/UNIT/VERSION/Module.Name.hs} in its cache. */
final class InterfaceFiles {
  private static final String FOLDER = "listings";
  private static final String SUFFIX = ".hs";

  private final Cache cache;
  private final IndexListener listener;
  private final Map<Path, InterfaceFile> written = new ConcurrentHashMap<>();

  InterfaceFiles(Cache cache, IndexListener listener) {
    this.cache = cache;
    this.listener = listener;
  }

  /** Absent, and reported, if it cannot be written. */
  @Nullable InterfaceFile write(ModuleId module, LibraryPackage owner, ListingText listing) {
    String name =
        String.join("/", FOLDER, module.unit(), owner.version().toString(), module.name() + SUFFIX);
    try {
      InterfaceFile file = listing.at(cache.publish(name, listing.text()));
      written.put(file.path(), file);
      return file;
    } catch (IOException problem) {
      listener.failed(
          "Could not write the interface of " + module.name() + ": " + problem.getMessage());
      return null;
    }
  }

  /** The listing that this process last wrote at a path. */
  @Nullable InterfaceFile writtenAt(Path file) {
    return written.get(file);
  }

  /** The module whose listing belongs at a path; an editor may reopen one from an earlier run. */
  @Nullable ModuleId moduleAt(Path file) {
    int length = file.getNameCount();
    if (length < 4
        || !file.getName(length - 4).toString().equals(FOLDER)
        || !file.toString().endsWith(SUFFIX)
        || !cache.holds(file)) {
      return null;
    }
    String name = file.getName(length - 1).toString();
    return new ModuleId(
        file.getName(length - 3).toString(), name.substring(0, name.length() - SUFFIX.length()));
  }
}
