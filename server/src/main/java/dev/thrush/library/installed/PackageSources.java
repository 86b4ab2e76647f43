package dev.thrush.library.installed;

import dev.thrush.library.catalogue.LibraryPackage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** The sources that cabal has downloaded, unpacked read-only into the cache when first needed. */
public final class PackageSources {
  private static final long SIZE_LIMIT = 200L * 1024 * 1024;
  private static final List<String> SUFFIXES = List.of(".hs", ".lhs");
  private static final List<String> NOT_THE_LIBRARY = List.of("test", "bench", "example");

  private final Machine machine;
  private final Cache cache;

  public PackageSources(Machine machine, Cache cache) {
    this.machine = machine;
    this.cache = cache;
  }

  /** The file of a module, if cabal has exactly this version of its package. */
  public @Nullable Path find(LibraryPackage owner, String module) throws IOException {
    Path archive = archiveOf(owner);
    if (archive == null) {
      return null;
    }
    Path folder = cache.root().resolve("sources").resolve(owner.name() + "-" + owner.version());
    if (!Files.isDirectory(folder)) {
      unpack(archive, folder);
    }
    String stem = module.replace('.', '/');
    Path root = folder.toRealPath();
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(file -> SUFFIXES.stream().anyMatch(suffix -> file.endsWith(stem + suffix)))
          .min(
              Comparator.comparingInt((Path file) -> unlikeliness(root.relativize(file)))
                  .thenComparing(Path::toString))
          .orElse(null);
    }
  }

  private @Nullable Path archiveOf(LibraryPackage owner) {
    String version = owner.version().toString();
    for (Path downloads : machine.cabalDownloads()) {
      for (Path repository : Machine.entries(downloads)) {
        Path archive =
            repository
                .resolve(owner.name())
                .resolve(version)
                .resolve(owner.name() + "-" + version + ".tar.gz");
        if (Files.isRegularFile(archive)) {
          return archive;
        }
      }
    }
    return null;
  }

  private void unpack(Path archive, Path folder) throws IOException {
    Path scratch = cache.scratch();
    try (InputStream bytes = Files.newInputStream(archive);
        var entries = new TarArchiveInputStream(new GZIPInputStream(bytes))) {
      long size = 0;
      for (TarArchiveEntry entry = entries.getNextEntry();
          entry != null;
          entry = entries.getNextEntry()) {
        Path file = scratch.resolve(entry.getName()).normalize();
        size += entry.getRealSize();
        if (size > SIZE_LIMIT) {
          throw new IOException(archive + " holds more than 200 MB");
        }
        if (entry.isFile()
            && !entry.isLink()
            && !entry.isSymbolicLink()
            && file.startsWith(scratch)) {
          Files.createDirectories(file.getParent());
          Files.copy(entries, file, StandardCopyOption.REPLACE_EXISTING);
          file.toFile().setReadOnly();
        }
      }
      Files.createDirectories(folder.getParent());
      Files.move(scratch.resolve(folder.getFileName()), folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException problem) {
      // Another thread or process may have unpacked it first.
      if (!Files.isDirectory(folder)) {
        throw problem;
      }
    } finally {
      Cache.discard(scratch);
    }
  }

  private static int unlikeliness(Path relative) {
    String top = relative.getName(0).toString();
    return relative.getNameCount() + (NOT_THE_LIBRARY.stream().anyMatch(top::startsWith) ? 100 : 0);
  }
}
