package dev.thrush.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the start-up cache is made, with a script that stands in for Java. */
class StartCacheTest {
  private static final String WRITES_THE_CACHE =
      "for flag; do case $flag in -XX:AOTCacheOutput=*) echo cache >\"${flag#*=}\" ;; esac; done";
  private static final String KILLS_ITS_MAKER = "kill -9 $PPID";
  private static final String FAILS = "echo 'no room'; exit 1";

  @TempDir Path temporary;
  private Path folder;

  @BeforeEach
  void installJava() throws IOException {
    folder = temporary.resolve("with a space");
    Files.createDirectories(folder.resolve("java/bin"));
    Files.writeString(folder.resolve("java/release"), "JAVA_VERSION=\"25\"\n");
    Files.writeString(folder.resolve("thrush.jar"), "classes");
  }

  @Test
  void itIsMadeOnce() throws Exception {
    assertEquals("", prepare(WRITES_THE_CACHE));
    assertEquals("", prepare(FAILS));
    assertEquals(List.of("java", "java.ready"), suffixes());
  }

  @Test
  void theLockOfAMakerThatWasKilledIsTakenOver() throws Exception {
    prepare(KILLS_ITS_MAKER);
    assertTrue(suffixes().contains("java.lock"));
    prepare(WRITES_THE_CACHE);
    assertTrue(suffixes().contains("java.ready"), suffixes().toString());
  }

  @Test
  void theLockOfAMakerThatRunsIsRespected() throws Exception {
    prepare(KILLS_ITS_MAKER);
    Path lock = fileEndingIn(".lock");
    Files.delete(lock);
    Files.createSymbolicLink(lock, Path.of(Long.toString(ProcessHandle.current().pid())));
    List<String> before = suffixes();
    prepare(WRITES_THE_CACHE);
    assertEquals(before, suffixes());
  }

  @Test
  void aFailureIsToldAndIsTriedAgainOnlyAfterAnHour() throws Exception {
    assertTrue(prepare(FAILS).contains(fileEndingIn(".failed").toString()));
    prepare(WRITES_THE_CACHE);
    assertEquals(List.of("java.failed"), suffixes());
    assertEquals("no room\n", Files.readString(fileEndingIn(".failed")));
    age(fileEndingIn(".failed"));
    assertEquals("", prepare(WRITES_THE_CACHE));
    assertEquals(List.of("java", "java.ready"), suffixes());
  }

  @Test
  void aCacheThatWasWrittenToIsMadeAgain() throws Exception {
    age(folder.resolve("thrush.jar"));
    prepare(WRITES_THE_CACHE);
    age(fileEndingIn(".ready"));
    Files.writeString(fileEndingIn("java"), "damage");
    prepare(WRITES_THE_CACHE);
    assertEquals("cache\n", Files.readString(fileEndingIn("java")));
  }

  /** Runs the build's last step with a Java that does this, and gives what the step printed. */
  private String prepare(String behaviour) throws IOException, InterruptedException {
    Path java = Files.writeString(folder.resolve("java/bin/java"), "#!/bin/sh\n" + behaviour);
    assertTrue(java.toFile().setExecutable(true));
    Path script = ServerProcess.launcher().resolveSibling("server/src/main/launcher/prepare.sh");
    var builder = new ProcessBuilder("sh", script.toString(), folder + "/thrush.jar");
    builder.environment().put("THRUSH_JAVA_HOME", folder + "/java");
    builder.environment().remove("THRUSH_START_CACHE");
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor());
    return output;
  }

  /** The names in the cache's folder, less the jar's checksum and Java's version. */
  private List<String> suffixes() throws IOException {
    return files().stream().map(file -> file.getFileName().toString().split("-", 4)[3]).toList();
  }

  private Path fileEndingIn(String suffix) throws IOException {
    return files().stream()
        .filter(file -> file.toString().endsWith(suffix))
        .findAny()
        .orElseThrow();
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("start"))) {
      return files.sorted().toList();
    }
  }

  private static void age(Path file) throws IOException {
    Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofHours(2))));
  }
}
