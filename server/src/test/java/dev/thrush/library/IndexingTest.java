package dev.thrush.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thrush.types.ModuleExports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Finding, indexing and caching installed packages. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-in for GHC is a shell script")
class IndexingTest implements IndexListener {
  private final List<String> failures = new CopyOnWriteArrayList<>();
  private final Semaphore finishes = new Semaphore(0);

  @TempDir Path home;
  private FakeGhc ghc;

  @Override
  public void failed(String message) {
    failures.add(message);
  }

  @Override
  public void finished() {
    finishes.release();
  }

  @BeforeEach
  void install() throws IOException {
    ghc = new FakeGhc(home, "9.4.8");
    ghc.install(ghc.globalDatabase(), "0.9");
  }

  @Test
  void anInstalledPackageWinsAndIsIndexedOnceWhenFirstImported() throws IOException {
    Libraries libraries = run();
    assertEquals("9.4.8", libraries.ghcVersion().toString());
    assertEquals("split-0.9", libraries.providerOf("Data.List.Split").id());
    assertEquals(List.of(), ghc.indexed());
    assertSame(libraries.exports("Data.List.Split"), libraries.exports("Split"));
    assertNotNull(run().exports("Data.List.Split"));
    assertEquals(List.of("split-0.9"), ghc.indexed());
    assertEquals(List.of(), failures);
  }

  @Test
  void aDamagedCacheIsRebuilt() throws IOException {
    run().exports("Data.List.Split");
    try (Stream<Path> files = Files.walk(home.resolve(".cache"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        byte[] bytes = Files.readAllBytes(file);
        bytes[3] ^= 1;
        Files.write(file, bytes);
      }
    }
    assertFalse(run().exports("Data.List.Split").named("splitOn").isEmpty());
    assertEquals(List.of("split-0.9", "split-0.9"), ghc.indexed());
    assertEquals(List.of(), failures);
  }

  @Test
  void aCacheFolderThatCannotBeMadeIsNoObstacle() throws IOException {
    Files.writeString(home.resolve(".cache"), "a file in the way");
    try (LibraryStore store = LibraryStore.waiting(ghc.environment(), this)) {
      assertNotNull(store.librariesFor(PackageRequest.PLAIN).exports("Data.List.Split"));
    }
    assertEquals(List.of("split-0.9"), ghc.indexed());
  }

  @Test
  void twoStoresCanFillOneCacheAtOnce() {
    List<ModuleExports> found =
        Stream.of(1, 2).parallel().map(each -> run().exports("Data.List.Split")).toList();
    assertEquals(found.getFirst().all(), found.getLast().all());
    assertEquals(List.of(), failures);
  }

  @Test
  void aFailingIndexerIsReportedOnceAndTheBundleAnswers() throws IOException {
    ghc.script("indexer", "echo 'no such luck'; exit 3");
    Libraries libraries = run();
    assertNotNull(libraries.exports("Data.List.Split"));
    assertNull(libraries.documentation(libraries.exports("Split").module()));
    assertEquals(1, failures.size());
    assertTrue(
        failures.getFirst().contains("failed with status 3: no such luck"), failures::toString);
  }

  @Test
  void aProgramThatIsNoGhcIsReported() throws IOException {
    ghc.script("bin/ghc", "echo hello");
    assertNull(run().installation());
    assertTrue(failures.getFirst().contains("does not answer as GHC does"), failures::toString);
  }

  @Test
  void aMissingOrRefusedGhcLeavesTheBundle() {
    for (String choice : List.of("none", home.resolve("absent").toString())) {
      Map<String, String> environment = new HashMap<>(ghc.environment());
      environment.put("THRUSH_GHC", choice);
      assertNull(
          LibraryStore.waiting(environment, this)
              .librariesFor(PackageRequest.PLAIN)
              .installation());
    }
    assertEquals(1, failures.size());
  }

  @Test
  void inTheBackgroundTheBundleAnswersUntilNewLibrariesAreReady() throws Exception {
    try (LibraryStore store = LibraryStore.background(ghc.environment(), this)) {
      assertNull(store.librariesFor(PackageRequest.PLAIN).installation());
      assertTrue(finishes.tryAcquire(1, TimeUnit.MINUTES));
      Libraries meanwhile = store.librariesFor(PackageRequest.PLAIN);
      assertNotNull(meanwhile.exports("Data.List.Split"));
      assertTrue(finishes.tryAcquire(1, TimeUnit.MINUTES));
      Libraries ready = store.librariesFor(PackageRequest.PLAIN);
      assertNotSame(meanwhile, ready);
      assertNotNull(ready.exports("Data.List.Split"));
      assertSame(ready, store.librariesFor(PackageRequest.PLAIN));
    }
    assertEquals(List.of("split-0.9"), ghc.indexed());
  }

  private Libraries run() {
    return LibraryStore.waiting(ghc.environment(), this).librariesFor(PackageRequest.PLAIN);
  }
}
