package dev.thrush.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thrush.library.FakeGhc;
import dev.thrush.syntax.Edition;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Hpack, projects of several packages, files in none, and what earlier builds left. */
class ProjectsTest {
  private static final String USES_SPLIT =
      "=== p/p.cabal\nname: p\nversion: 1\nlibrary\n  exposed-modules: A\n  build-depends: split\n";

  @TempDir Path folder;

  @Test
  void aTestSuiteThatCompilesALibraryModuleWithMoreMacrosDecidesThem() {
    var tree =
        new Tree(
            folder,
            """
            === heap.cabal
            name: heap
            version: 1
            build-type: Custom
            library
              exposed-modules: Heap
            test-suite laws
              main-is: Laws.hs
              cpp-options: -DINSIDE
            === Heap.hs
            module Heap where
            """);
    assertTrue(tree.component("Heap.hs").unit().startsWith("heap:test-suite:laws"));
    assertTrue(tree.locate("Laws.hs", "Build_examples").startsWith("unknown: "));
  }

  @Test
  void aLooseFileSeesTheModulesBesideAndAboveIt() {
    var tree = new Tree(folder, "=== src/Shop/Cart.hs\n=== src/Shop/Price.lhs\n");
    assertEquals("src/Shop/Price.lhs", tree.locate("src/Shop/Cart.hs", "Shop.Price"));
    assertEquals("mtl:Control.Monad.State", tree.locate("src/Shop/Cart.hs", "Control.Monad.State"));
    assertTrue(tree.locate("src/Shop/Cart.hs", "Graphics.Gloss").startsWith("unknown: "));
    assertTrue(
        tree.component("src/Shop/Cart.hs")
            .importableModules()
            .containsAll(List.of("Shop.Price", "Data.Map")));
  }

  @Test
  void hpackMergesItsTopLevelAndInfersModules() {
    var tree =
        new Tree(
            folder,
            """
            === package.yaml
            name: shop
            _strict: &strict
              ghc-options: [-Wall]
            dependencies: base
            default-extensions: LambdaCase
            library:
              <<: *strict
              source-dirs: my src
              when:
                condition: impl(ghc >= 9)
                then: {dependencies: {text: ">= 2"}}
                else: {dependencies: [bytestring]}
            tests:
              spec:
                main: Spec.run
                source-dirs: test
                dependencies: [shop]
            === my src/Cart.hs
            """);
    assertEquals(
        Language.of(Edition.HASKELL_2010).with("LambdaCase"),
        tree.options("my src/Cart.hs").language());
    assertEquals(List.of("-Wall"), tree.component("my src/Cart.hs").ghcOptions());
    assertEquals("text:Data.Text", tree.locate("my src/Cart.hs", "Data.Text"));
    assertEquals("my src/Cart.hs", tree.locate("test/Spec.hs", "Cart"));
    assertEquals(List.of(), tree.problems("test/Spec.hs"));
  }

  @Test
  void brokenYamlIsReportedAndWhatComesBeforeItCounts() {
    var tree =
        new Tree(folder, "=== package.yaml\nlibrary:\n  default-extensions: GADTs\nname: a: b\n");
    assertTrue(tree.problems("A.hs").getFirst().startsWith("3: this is not valid YAML"));
    assertTrue(tree.options("A.hs").language().has(Extension.GADTS));
    assertEquals("text:Data.Text", tree.locate("A.hs", "Data.Text"));
  }

  @Test
  void yamlThatExpandsOrNestsWithoutEndIsRefused() {
    StringBuilder doubling = new StringBuilder("a0: &a0 [x, x]\n");
    for (int level = 1; level < 40; level++) {
      doubling.append("a%d: &a%1$d [*a%d, *a%2$d]\n".formatted(level, level - 1));
    }
    for (String text : List.of(doubling.toString(), "[".repeat(100_000), "a: &a [*a]")) {
      assertTrue(
          new Tree(folder, "=== package.yaml\n" + text)
              .problems("A.hs")
              .getFirst()
              .contains("nested more than"));
    }
  }

  @Test
  void cabalProjectJoinsPackagesAndSetsTheirFlags() {
    var tree =
        new Tree(
            folder,
            """
            === cabal.project
            packages: libs/*/ app/app.cabal
                      gone
            package text
              flags: +own
            === libs/text/text.cabal
            name: text
            version: 9
            flag own
              default: False
            library
              if flag(own)
                exposed-modules: Data.Text
            === libs/text/Data/Text.hs
            === app/app.cabal
            name: app
            version: 1
            executable app
              main-is: Main.hs
              build-depends: text
            """);
    assertEquals("libs/text/Data/Text.hs", tree.locate("app/Main.hs", "Data.Text"));
    assertEquals("\"9\"", tree.options("app/Main.hs").macros().get("VERSION_text"));
    assertEquals(List.of("2: there is no package at `gone`"), tree.problems("app/Main.hs"));
  }

  @Test
  void stackYamlJoinsPackages() {
    var tree =
        new Tree(
            folder,
            """
            === stack.yaml
            resolver: lts-22.43
            packages: [core, app]
            ghc-options: {"$locals": -Wall}
            === core/package.yaml
            library: {source-dirs: src}
            === core/src/Core.hs
            === app/package.yaml
            executable: {main: Main.hs, dependencies: core}
            """);
    assertEquals("core/src/Core.hs", tree.locate("app/Main.hs", "Core"));
    assertEquals(List.of("-Wall"), tree.component("app/Main.hs").ghcOptions());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theBuildPlanChoosesAmongTheStoresVersions() throws IOException {
    var ghc = new FakeGhc(folder, "9.4.8");
    Path store = folder.resolve(".cabal/store/ghc-9.4.8/package.db");
    ghc.install(store, "0.3");
    ghc.install(store, "0.10");
    var tree = new Tree(folder, USES_SPLIT, ghc.environment());
    assertEquals("\"0.10\"", tree.options("p/A.hs").macros().get("VERSION_split"));
    tree.write(
        "=== p/dist-newstyle/cache/plan.json\n{\"install-plan\": [{\"id\": \"split-0.3\"}]}");
    assertEquals("\"0.3\"", tree.options("p/A.hs").macros().get("VERSION_split"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void stacksSnapshotAndEnvironmentFilesAreFound() throws IOException {
    var ghc = new FakeGhc(folder, "9.4.8");
    ghc.install(folder.resolve(".stack/snapshots/x86_64-linux/f00d/9.4.8/pkgdb"), "0.4");
    ghc.install(folder.resolve("scripts/db"), "0.5");
    String files =
        """
        === p/stack.yaml
        === p/.stack-work/install/x86_64-linux/f00d/9.4.8/pkgdb/package.cache
        === scripts/.ghc.environment.x86_64-linux-9.4.8
        package-db db
        package-id split-0.5
        """;
    var tree = new Tree(folder, USES_SPLIT + files, ghc.environment());
    assertEquals("\"0.4\"", tree.options("p/A.hs").macros().get("VERSION_split"));
    assertEquals("\"0.5\"", tree.options("scripts/deep/run.hs").macros().get("VERSION_split"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aProjectCannotNameAProgramToRun() throws IOException {
    var ghc = new FakeGhc(folder, "9.4.8");
    ghc.script("p/ghc-9.8.2", "touch 'HOME/ran'");
    String project =
        "=== p/cabal.project\npackages: .\nwith-compiler: " + folder.resolve("p/ghc-9.8.2");
    var tree = new Tree(folder, USES_SPLIT + project, ghc.environment());
    assertEquals("9.4.8", tree.component("p/A.hs").libraries().ghcVersion().toString());
    assertFalse(Files.exists(folder.resolve("ran")));
  }

  @Test
  void theDoctorSaysWhatIsMissingAndHowToGetIt() {
    new Tree(
        folder,
        USES_SPLIT.replace("split", "split, warp")
            + "=== p/A.hs\nimport Network.Wai.Handler.Warp\n");
    String report =
        Doctor.report(SourceFiles.realPath(folder.resolve("p/A.hs")), Map.of("THRUSH_GHC", "none"));
    for (String part :
        List.of(
            "Component  library of p-1",
            "Language   Haskell98",
            "split-0.2.5: bundled",
            "`warp` is missing, so code that uses it is unchecked. Install GHC, then run `cabal"
                + " build",
            "`Network.Wai.Handler.Warp` may be in `warp`")) {
      assertTrue(report.contains(part), report);
    }
  }
}
