package dev.thrush.library.installed;

import static java.util.Objects.requireNonNull;

import dev.thrush.library.IndexListener;
import dev.thrush.library.catalogue.LibraryPackage;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Compiles the Haskell indexer with the user's GHC, runs it, and stores what it writes. */
final class Indexer {
  private static final List<String> SOURCES =
      List.of("Main.hs", "Compat.hs", "Entities.hs", "Names.hs", "Pack.hs", "Types.hs");
  private static final List<String> NEEDED_PACKAGES =
      List.of("base", "bytestring", "containers", "exceptions", "filepath", "ghc");
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private final Toolchain toolchain;
  private final List<Path> databases;
  private final Cache cache;
  private final IndexListener listener;

  Indexer(Toolchain toolchain, List<Path> databases, Cache cache, IndexListener listener) {
    this.toolchain = toolchain;
    this.databases = databases;
    this.cache = cache;
    this.listener = listener;
  }

  /** Where the cache keeps a package's {@code pack} or {@code docs}. */
  String cacheName(LibraryPackage indexed, String extension) {
    return toolchain.cacheName() + "/" + indexed.fingerprint() + "." + extension;
  }

  /** Indexes packages. One that GHC cannot read is reported, and the others go on. */
  void index(List<LibraryPackage> packages) throws IOException {
    Path program =
        cache.root().resolve(toolchain.cacheName()).resolve(Machine.executableName("indexer"));
    if (Files.isRegularFile(program)) {
      try {
        run(program, packages);
        return;
      } catch (InterruptedIOException stopped) {
        throw stopped;
      } catch (IOException problem) {
        // The program may be damaged, or linked against a GHC that has since been replaced.
        listener.progressed(
            "building the indexer again: " + problem.getMessage(), 0, packages.size());
      }
    }
    listener.progressed("building the indexer for GHC " + toolchain.version(), 0, packages.size());
    compile(program);
    run(program, packages);
  }

  private void compile(Path program) throws IOException {
    Path scratch = cache.scratch();
    try {
      for (String source : SOURCES) {
        try (InputStream stream = IndexListener.class.getResourceAsStream("indexer/" + source)) {
          Files.copy(requireNonNull(stream, source), scratch.resolve(source));
        }
      }
      List<String> command = new ArrayList<>(List.of(toolchain.program().toString(), "--make"));
      command.addAll(List.of("-v0", "-w", "-O0", "-XHaskell2010", "-package-env", "-"));
      command.addAll(List.of("-no-user-package-db", "-hide-all-packages", "-with-rtsopts=-A32m"));
      NEEDED_PACKAGES.forEach(name -> command.add("-package=" + name));
      if (toolchain.dynamic()) {
        command.add("-dynamic");
      }
      Path built = scratch.resolve(program.getFileName());
      command.addAll(List.of("-o", built.toString(), SOURCES.getFirst()));
      Subprocess.run(command, scratch, PATIENCE, line -> {});
      Files.createDirectories(program.getParent());
      Files.move(built, program, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Cache.discard(scratch);
    }
  }

  private void run(Path program, List<LibraryPackage> packages) throws IOException {
    Path scratch = cache.scratch();
    try {
      List<String> command = new ArrayList<>();
      command.addAll(List.of(program.toString(), toolchain.libraryFolder().toString(), "."));
      command.addAll(List.of("-package-env", "-", "-hide-all-packages", "-clear-package-db"));
      databases.forEach(database -> command.addAll(List.of("-package-db", database.toString())));
      command.add("--");
      packages.forEach(each -> command.addAll(List.of(each.id(), each.name())));
      Deque<LibraryPackage> waiting = new ArrayDeque<>(packages);
      listener.progressed("indexing " + waiting.getFirst(), 0, packages.size());
      Subprocess.run(
          command,
          scratch,
          PATIENCE,
          line -> {
            if (!waiting.isEmpty() && take(line, waiting.getFirst(), scratch)) {
              waiting.removeFirst();
              String what = waiting.isEmpty() ? "done" : "indexing " + waiting.getFirst();
              listener.progressed(what, packages.size() - waiting.size(), packages.size());
            }
          });
    } finally {
      Cache.discard(scratch);
    }
  }

  /** Acts on a line if it gives the outcome of this package, and says whether it did. */
  private boolean take(String line, LibraryPackage current, Path scratch) throws IOException {
    String failure = "failed " + current.id() + " ";
    if (line.startsWith(failure)) {
      listener.failed("Could not index " + current + ": " + line.substring(failure.length()));
      return true;
    }
    if (!line.equals("done " + current.id())) {
      return false;
    }
    for (String extension : List.of("docs", "pack")) {
      byte[] content = Files.readAllBytes(scratch.resolve(current.id() + "." + extension));
      cache.write(cacheName(current, extension), content);
    }
    return true;
  }
}
