package dev.thrush.library;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A home folder with a shell script for a GHC. Its "indexer" copies the bundled pack of {@code
 * split}, and notes each package that it is asked for.
 */
public final class FakeGhc {
  private final Path home;

  public FakeGhc(Path home, String version) throws IOException {
    this.home = home;
    Files.createDirectories(globalDatabase());
    Files.write(home.resolve("split.pack"), Bundle.resource("bundle/split.pack"));
    script(
        "indexer",
        """
        while [ "$1" != -- ]; do shift; done; shift
        while [ $# -gt 0 ]; do
          echo "$1" >>'HOME/indexed'
          cp 'HOME/split.pack' "$1.pack"; cp 'HOME/split.pack' "$1.docs"
          echo "done $1"; shift 2
        done
        """);
    script(
        "bin/ghc",
        """
        if [ "$1" = --info ]; then
          echo '[("Project version","%s"),("LibDir","HOME"),("Global Package DB","HOME/global")'
          echo ',("Target platform","x86_64-unknown-linux")]'
        else
          while [ "$1" != -o ]; do shift; done; cp 'HOME/indexer' "$2"
        fi
        """
            .formatted(version));
  }

  public Path globalDatabase() {
    return home.resolve("global");
  }

  public Map<String, String> environment() {
    return Map.of("HOME", home.toString(), "PATH", home.resolve("bin").toString());
  }

  /** Registers a version of {@code split}, under the id {@code split-VERSION}. */
  public void install(Path database, String version) throws IOException {
    Files.writeString(
        Files.createDirectories(database).resolve("split-" + version + ".conf"),
        """
        name:    split
        version: %1$s
        id:      split-%1$s
        exposed: True
        exposed-modules:
            Data.List.Split, Split from split-%1$s:Data.List.Split
        """
            .formatted(version));
  }

  public List<String> indexed() throws IOException {
    Path log = home.resolve("indexed");
    return Files.exists(log) ? Files.readAllLines(log) : List.of();
  }

  public void script(String name, String body) throws IOException {
    Path file = home.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + body.replace("HOME", home.toString()));
    assertTrue(file.toFile().setExecutable(true));
  }
}
