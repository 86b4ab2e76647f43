package dev.thrush.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thrush.source.TextRange;
import dev.thrush.types.Export;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where a jump to a library's name lands. */
class InterfaceFileTest {
  private static final ModuleId TREE = new ModuleId("containers", "Data.Tree");

  @TempDir Path home;

  @Test
  void aListingDeclaresEachNameAndKnowsThoseItMentions() throws IOException {
    InterfaceFile listing = libraries().interfaceFile(TREE);
    String text = Files.readString(listing.path());
    assertTrue(text.contains("data Tree a where\n  Node :: "), text);
    int signature = text.indexOf("drawTree :: Tree String -> String");
    assertEquals(
        new TextRange(signature, signature + "drawTree".length()),
        listing.declarations().get(Name.global(TREE, Namespace.VARIABLE, "drawTree")));
    assertEquals(
        "GHC.Base.String", listing.mentionAt(text.indexOf("String", signature)).name().toString());
  }

  @Test
  void aListingIsRecognisedInALaterRun() {
    InterfaceFile listing = libraries().interfaceFile(TREE);
    assertEquals(
        listing.declarations(), libraries().interfaceFileAt(listing.path()).declarations());
    assertNull(libraries().interfaceFileAt(home.resolve("Data.Tree.hs")));
  }

  @Test
  void everyExportOfBaseHasAPlaceInItsHomesListing() {
    Libraries libraries = libraries();
    for (String module : List.of("Prelude", "GHC.Exts", "GHC.Generics", "GHC.TypeLits")) {
      for (Export export : libraries.exports(module).all()) {
        InterfaceFile listing = libraries.interfaceFile(export.name().module());
        assertNotNull(listing.declarations().get(export.name()), export.name()::toString);
      }
    }
  }

  @Test
  void cabalsDownloadGivesTheRealSourceAndNothingEscapesItsFolder() throws IOException {
    assertNull(libraries().sourceOf(TREE));
    download(
        Map.of(
            "containers-0.6.7/src/Data/Tree.hs", "module Data.Tree where",
            "containers-0.6.7/tests/Data/Tree.hs", "a test's copy",
            "../../../escaped.hs", "outside"));
    assertEquals("module Data.Tree where", Files.readString(libraries().sourceOf(TREE)));
    try (Stream<Path> files = Files.walk(home)) {
      assertFalse(files.anyMatch(file -> file.endsWith("escaped.hs")));
    }
  }

  @Test
  void aHoogleFileGivesHaddockMarkup() {
    var file =
        new HoogleFile(
            """
            module Shop

            -- | Adds an <a>Item</a>, as in <tt>x &lt;+&gt; y</tt>.
            (<+>) :: Item -> Cart -> Cart

            -- | What is bought.
            newtype () => Cart

            -- | Makes one.
            Cart :: [Item] -> Cart
            """);
    var shop = new ModuleId("shop", "Shop");
    assertEquals(
        "Adds an 'Item', as in @x <+> y@.",
        file.markupOf(Name.global(shop, Namespace.VARIABLE, "<+>"), module -> true));
    assertEquals(
        "What is bought.",
        file.markupOf(Name.global(shop, Namespace.TYPE, "Cart"), module -> true));
    assertEquals(
        "Makes one.",
        file.markupOf(Name.global(shop, Namespace.CONSTRUCTOR, "Cart"), module -> true));
  }

  private Libraries libraries() {
    Map<String, String> environment = Map.of("HOME", home.toString(), "THRUSH_GHC", "none");
    return LibraryStore.waiting(environment, IndexListener.NONE).librariesFor(PackageRequest.PLAIN);
  }

  private void download(Map<String, String> files) throws IOException {
    Path folder =
        Files.createDirectories(home.resolve(".cabal/packages/repository/containers/0.6.7"));
    try (OutputStream bytes = Files.newOutputStream(folder.resolve("containers-0.6.7.tar.gz"));
        var archive = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        var entry = new TarArchiveEntry(file.getKey());
        entry.setSize(file.getValue().length());
        archive.putArchiveEntry(entry);
        archive.write(file.getValue().getBytes(StandardCharsets.UTF_8));
        archive.closeArchiveEntry();
      }
    }
  }
}
