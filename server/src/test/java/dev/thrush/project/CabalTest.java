package dev.thrush.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thrush.source.SourceText;
import dev.thrush.syntax.Edition;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Language;
import dev.thrush.syntax.ParseOptions;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.types.ModuleExports;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Packages that a cabal file describes. */
class CabalTest {
  private static final String HEAD = "=== shop.cabal\nname: shop\nversion: 1.2\n";

  @TempDir Path folder;

  @Test
  void eachFileGetsItsComponentsLanguageAndDependencies() {
    Tree tree =
        shop(
            """
            common shared
              default-language: Haskell2010
              build-depends: base
            library
              import: shared
              hs-source-dirs: src
              exposed-modules: Cart
              other-modules: Secret
              default-extensions: GADTs
              build-depends: containers
            executable till
              import: shared
              main-is: app/till.hs
              build-depends: shop
            === src/Cart.hs
            === src/Secret.hs
            """);
    assertEquals("shop", tree.component("src/Cart.hs").unit());
    assertEquals(
        Language.of(Edition.HASKELL_2010).with("GADTs"), tree.options("src/Cart.hs").language());
    assertEquals(Language.of(Edition.HASKELL_2010), tree.options("app/till.hs").language());
    assertEquals("containers:Data.Map", tree.locate("src/Cart.hs", "Data.Map"));
    assertEquals("src/Cart.hs", tree.locate("app/till.hs", "Cart"));
    assertEquals(
        "error: `Secret` is in `shop`, which does not expose it",
        tree.locate("app/till.hs", "Secret"));
    assertEquals(
        "error: `Data.Map` is in the package `containers`; add that to the dependencies in"
            + " `shop.cabal`",
        tree.locate("app/till.hs", "Data.Map"));
    assertEquals(List.of(), tree.problems("src/Cart.hs"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          impl(ghc >= 9.2) && !impl(ghc == 9.8.*); true
          impl(ghc < 9.6) || impl(ghcjs);          false
          impl(ghc ^>= 9.6.1);                     true
          flag(Fast) && !(flag(slow) || false);    true
          os(plan9) || arch(vax);                  false
          """)
  void conditionsAreEvaluated(String condition, boolean holds) {
    Tree tree =
        shop(
            """
            flag fast
            flag slow { default: False }
            library {
              exposed-modules: A
              if %s { cpp-options: -DTAKEN=yes } else { cpp-options: -DTAKEN=no }
            }
            """
                .formatted(condition));
    assertEquals(holds ? "yes" : "no", tree.options("A.hs").macros().get("TAKEN"));
    assertEquals(List.of(), tree.problems("A.hs"));
  }

  @Test
  void anAutomaticFlagIsFlippedToFitThePackagesAtHand() {
    Tree tree =
        shop(
            """
            flag old-text
            library
              exposed-modules: A
              if flag(old-text)
                build-depends: text < 2
              else
                build-depends: text >= 2
            """);
    assertEquals("text:Data.Text", tree.locate("A.hs", "Data.Text"));
  }

  @Test
  void aFileThatOnlyAnotherConfigurationBuildsGetsThatOne() {
    Tree tree =
        shop(
            """
            flag native
              default: False
            library
              if flag(native)
                hs-source-dirs: native
                other-modules: Fast
                default-extensions: CApiFFI
            """);
    assertTrue(tree.options("native/Fast.hs").language().has(Extension.named("CApiFFI")));
  }

  @Test
  void aModuleSharedWithATestSuiteGetsTheSuitesMacros() {
    Tree tree =
        shop(
            """
            library
              exposed-modules: A
            test-suite spec
              other-modules: A
              cpp-options: -DTEST
            """);
    assertEquals("1", tree.options("A.hs").macros().get("TEST"));
  }

  @Test
  void subLibrariesReexportsAndMixinsRenameModules() {
    Tree tree =
        shop(
            """
            library core
              hs-source-dirs: core
              exposed-modules: Price
              reexported-modules: Data.Map as Table
              build-depends: containers
            library
              exposed-modules: A
              build-depends: base, shop:core, text
              mixins: text (Data.Text as Words), base hiding (Data.List)
            === core/Price.hs
            """);
    assertEquals("core/Price.hs", tree.locate("A.hs", "Price"));
    assertEquals("containers:Data.Map", tree.locate("A.hs", "Table"));
    assertEquals("text:Data.Text", tree.locate("A.hs", "Words"));
    assertEquals(
        "error: `Data.List` is in `base`, but `mixins` hides it", tree.locate("A.hs", "Data.List"));
  }

  @Test
  void whatCannotBeKnownIsUnknownAndNoError() {
    Tree tree =
        shop(
            """
            library
              exposed-modules: A Lexer
              build-depends: base, conduit, warp, aeson < 2
            === Lexer.x
            """);
    assertEquals(
        "unknown: `Data.Conduit` may be in `conduit`, which is not installed, so what it exports is"
            + " unknown",
        tree.locate("A.hs", "Data.Conduit"));
    assertTrue(tree.locate("A.hs", "Lexer").startsWith("unknown: `Lexer` is made from `Lexer.x`"));
    assertTrue(
        tree.locate("A.hs", "Data.Aeson")
            .endsWith("only version 2.1.2.1, which the package does not allow"));
    assertTrue(tree.locate("A.hs", "Paths_shop").endsWith("generated/Paths_shop.hs"));
  }

  @Test
  void aNearbyVersionStandsInWithRoomForFurtherNames() {
    Tree tree =
        shop("library\n  exposed-modules: A\n  build-depends: base ^>= 4.20, containers >= 0.7\n");
    assertEquals(ModuleExports.Extent.OPEN, tree.exports("A.hs", "Data.Map").extent());
    assertEquals(ModuleExports.Extent.COMPLETE, tree.exports("A.hs", "Prelude").extent());
    assertEquals(1, tree.exports("A.hs", "Prelude").named("foldl'").size());
  }

  @Test
  void aFileInNoComponentSeesTheLibraryAndEveryPackage() {
    Tree tree = shop("library\n  hs-source-dirs: src\n  exposed-modules: Cart\n=== src/Cart.hs\n");
    assertEquals(Language.GHC2021, tree.options("notes/try.hs").language());
    assertEquals("src/Cart.hs", tree.locate("notes/try.hs", "Cart"));
    assertEquals("text:Data.Text", tree.locate("notes/try.hs", "Data.Text"));
    assertEquals("text:Data.Text", tree.locate("src/Unlisted.hs", "Data.Text"));
  }

  @Test
  void aBrokenFileIsReportedByLineAndItsModulesKeepWorking() {
    Tree tree =
        shop(
            """
            library
              exposed-modules: A b
              build-depends: base >= , text containers
              default-extensions GADTs
              ghc-option: -Wall
              import: nothing
              if flag(absent)
                buildable: False
            """);
    assertEquals(
        List.of(
            "4: `b` is not a module's name, such as `Data.Tree`",
            "5: in this dependency, a version is missing at the end",
            "5: in this dependency, a comma or a comparison such as `>= 1.2` is expected before"
                + " `containers`",
            "6: the field `default-extensions` needs a colon after it",
            "7: cabal has no field `ghc-option` here, and ignores it",
            "8: no `common nothing` stanza comes before this import",
            "9: in this condition, the flag `absent` is not declared"),
        tree.problems("A.hs"));
    assertEquals("containers:Data.Map", tree.locate("A.hs", "Data.Map"));
  }

  @ParameterizedTest
  @CsvSource({"'\r\n', '  '", "'\r', '\t'", "'\n', '\u00A0\u00A0'"})
  void lineEndsAndIndentationMayVary(String lineEnd, String indent) {
    String text =
        "\uFEFFname: shop\n"
            + "version: 1\n"
            + "library\n"
            + ">exposed-modules:\n"
            + ">>-- note\n"
            + ">>A\n"
            + ">build-depends: text";
    var tree =
        new Tree(folder, "=== shop.cabal\n" + text.replace("\n", lineEnd).replace(">", indent));
    assertEquals(List.of(), tree.problems("A.hs"));
    assertEquals("shop", tree.component("A.hs").unit());
  }

  @Test
  void macrosTellTheVersionsInUse() {
    Tree tree =
        shop(
            "library\n"
                + "  exposed-modules: A\n"
                + "  default-extensions: CPP\n"
                + "  build-depends: text, warp < 3.4\n");
    String source =
        """
        #if MIN_VERSION_text(2,0,2) && !MIN_VERSION_text(2,1,0) && __GLASGOW_HASKELL__ == 906
        #if MIN_VERSION_warp(3,3,9) && !MIN_VERSION_warp(3,4,0) && MIN_VERSION_GLASGOW_HASKELL(9,6,1,0)
        #include "MachDeps.h"
        #if WORD_SIZE_IN_BITS == 64
        reached = ()
        #endif
        #endif
        #endif
        """;
    assertEquals(
        1, ParsedModule.parse(SourceText.of(source), tree.options("A.hs")).declarations().size());
  }

  @Test
  void headersComeFromTheProjectOnlyAndAChangedOneChangesTheOptions() {
    var tree =
        new Tree(
            folder,
            """
            === shop/shop.cabal
            library
              exposed-modules: A
              include-dirs: include, ..
            === shop/include/own.h
            one
            === outside.h
            """);
    ParseOptions before = tree.options("shop/A.hs");
    assertEquals("one\n", before.includes().find("own.h", null).text());
    for (String refused :
        List.of("outside.h", "../outside.h", folder.resolve("outside.h").toString(), "include")) {
      assertNull(before.includes().find(refused, null), refused);
    }
    tree.write("=== shop/B.hs\n");
    assertEquals(before, tree.options("shop/A.hs"));
    tree.write("=== shop/include/own.h\nanother\n");
    assertNotEquals(before, tree.options("shop/A.hs"));
  }

  private Tree shop(String sections) {
    return new Tree(folder, HEAD + sections);
  }
}
