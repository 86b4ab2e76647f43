package dev.thrush.library.installed;

import dev.thrush.library.catalogue.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An installed GHC.
 *
 * @param platform as in {@code x86_64-linux}
 * @param dynamic whether it is linked dynamically, which makes the indexer far quicker to link
 */
public record Toolchain(
    Path program,
    Version version,
    Path libraryFolder,
    Path globalDatabase,
    String platform,
    boolean dynamic) {
  /** The oldest GHC whose API the indexer knows. */
  public static final Version OLDEST = Version.of(9, 0);

  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** What the cache knows of a program, unless it has changed since. */
  static @Nullable Toolchain recall(Path program, Cache cache) throws IOException {
    String info = cache.recall(program.toString(), stamp(program));
    Toolchain known = info == null ? null : parse(program, info);
    return known != null && Files.isDirectory(known.globalDatabase) ? known : null;
  }

  /** Asks a program about itself. */
  static Toolchain probe(Path program, Cache cache) throws IOException {
    StringBuilder info = new StringBuilder();
    Subprocess.run(
        List.of(program.toString(), "--info"), cache.root(), PATIENCE, line -> info.append(line));
    Toolchain toolchain = parse(program, info.toString());
    if (toolchain == null) {
      throw new IOException("`" + program + " --info` does not answer as GHC does");
    }
    if (toolchain.version.compareTo(OLDEST) < 0) {
      throw new IOException("GHC " + toolchain.version + " is older than " + OLDEST);
    }
    cache.remember(program.toString(), stamp(program), info.toString());
    return toolchain;
  }

  /** Its folder in the cache. */
  String cacheName() {
    return "ghc-" + version + "-" + Integer.toHexString(libraryFolder.toString().hashCode());
  }

  private static String stamp(Path program) throws IOException {
    return program.toRealPath() + " " + program.toFile().lastModified();
  }

  private static @Nullable Toolchain parse(Path program, String info) {
    Version version = Version.parse(setting(info, "Project version"));
    String libraryFolder = setting(info, "LibDir");
    String database = setting(info, "Global Package DB");
    if (version == null || libraryFolder.isEmpty() || database.isEmpty()) {
      return null;
    }
    String[] triple = setting(info, "Target platform").split("-", -1);
    String platform = triple[0] + "-" + triple[Math.min(2, triple.length - 1)];
    boolean dynamic = setting(info, "GHC Dynamic").equals("YES");
    return new Toolchain(
        program, version, Path.of(libraryFolder), Path.of(database), platform, dynamic);
  }

  /** A value from {@code [("key","value"), ...]}, as Haskell shows it. */
  private static String setting(String info, String key) {
    String opening = "(\"" + key + "\",\"";
    int start = info.indexOf(opening);
    StringBuilder value = new StringBuilder();
    int at = start < 0 ? info.length() : start + opening.length();
    while (at + 1 < info.length() && info.charAt(at) != '"') {
      char next = info.charAt(at++);
      if (next != '\\') {
        value.append(next);
      } else if (Character.isDigit(info.charAt(at))) {
        int point = 0;
        while (at < info.length() && Character.isDigit(info.charAt(at))) {
          point = Math.min(point * 10 + info.charAt(at++) - '0', Character.MAX_CODE_POINT);
        }
        value.appendCodePoint(point);
      } else if (info.charAt(at++) != '&') {
        value.append(info.charAt(at - 1));
      }
    }
    return value.toString();
  }
}
