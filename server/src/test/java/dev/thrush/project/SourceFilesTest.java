package dev.thrush.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFilesTest {
  private static final String TEXT = "name = \"é 🐦\"\r\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkGivesTheEncodingAndIsDropped(String encoding) {
    byte[] bytes = ("\uFEFF" + TEXT).getBytes(Charset.forName(encoding));
    assertEquals(new DecodedFile(TEXT, List.of()), SourceFiles.decode(bytes));
  }

  @Test
  void utf16IsRecognisedWithoutAMark() {
    assertEquals(TEXT, SourceFiles.decode(TEXT.getBytes(StandardCharsets.UTF_16LE)).text());
  }

  @Test
  void latin1BytesAreReadAndTheirPlacesKept() {
    DecodedFile file = SourceFiles.decode("-- café".getBytes(StandardCharsets.ISO_8859_1));
    assertEquals(new DecodedFile("-- café", List.of(6)), file);
    assertTrue(file.encodingError(6).message().contains("in Latin-1 it is `é`"));
  }

  @Test
  void aFileAboveTheLimitIsRefused() throws IOException {
    Path file = folder.resolve("Huge.hs");
    try (var huge = new RandomAccessFile(file.toFile(), "rw")) {
      huge.setLength(SourceFiles.SIZE_LIMIT + 1);
    }
    assertThrows(SourceFiles.TooLargeException.class, () -> SourceFiles.read(file));
  }

  @Test
  void buildFoldersAreNotScanned() throws IOException {
    new Tree(
        folder,
        "=== src/A.hs\n=== B.lhs\n=== dist-newstyle/C.hs\n=== .stack-work/D.hs\n=== notes.txt\n");
    assertEquals(
        List.of(folder.resolve("B.lhs"), folder.resolve("src/A.hs")), SourceFiles.under(folder));
  }
}
