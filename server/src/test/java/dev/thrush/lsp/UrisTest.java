package dev.thrush.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UrisTest {
  @ParameterizedTest
  @CsvSource({
    "file:///a%20b/C.hs, /a b/C.hs",
    "file:///a b/C.hs, /a b/C.hs",
    "file:/a/../b+c/C.hs, /b+c/C.hs",
    "file://localhost/100%25/C.hs, /100%/C.hs",
    "file:///100%/C.hs, /100%/C.hs"
  })
  void aFileIsFoundHoweverItsUriIsEscaped(String uri, String path) {
    assertEquals(Path.of(path).toAbsolutePath(), Uris.pathOf(uri));
  }

  @Test
  void documentsThatAreNoFilesDoNotShareAFolder() {
    assertNotEquals(Uris.pathOf("untitled:1").getParent(), Uris.pathOf("untitled:2").getParent());
    assertEquals("Untitled.hs", Uris.pathOf("file:///nul%00.hs").getFileName().toString());
  }
}
