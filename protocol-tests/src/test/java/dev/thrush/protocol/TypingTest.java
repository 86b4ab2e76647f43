package dev.thrush.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Types files character by character and then damages them, with requests all the way. None may
 * fail or log a fault. The system properties {@code thrush.typing.folder}, {@code .files} and
 * {@code .seed} choose other files than the jar's sample.
 */
class TypingTest {
  private static final String SAMPLE = "../server/src/main/resources/dev/thrush/cli/sample";
  private static final int DAMAGES = 100;

  @Test
  void noStateOfAFileMakesARequestFail() throws Exception {
    Path folder = Path.of(System.getProperty("thrush.typing.folder", SAMPLE)).toRealPath();
    var random = new Random(Long.getLong("thrush.typing.seed", 1));
    List<Path> files = pick(folder, random, Integer.getInteger("thrush.typing.files", 2));
    List<String> failures = new ArrayList<>();
    int requests = 0;
    try (var client = new RawClient(ServerProcess.start(folder, Map.of(), "lsp"))) {
      client.request(
          "initialize",
          "{\"initializationOptions\":{\"ghcOptions\":[\"-Wall\"]},\"capabilities\":"
              + TestEditor.PULLING
              + "}");
      for (Path file : files) {
        var typist = new Typist(client, random, file.toUri().toString());
        typist.open("");
        typist.type(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
        typist.assertFresh();
        for (int damage = 0; damage < DAMAGES; damage++) {
          typist.damage();
        }
        typist.assertFresh();
        typist.close();
        failures.addAll(typist.failures());
        requests += typist.requests();
      }
      System.out.printf(
          "Typed %d files with %d requests, of which %d failed%n",
          files.size(), requests, failures.size());
      assertEquals(List.of(), failures.subList(0, Math.min(failures.size(), 3)));
    }
  }

  private static List<Path> pick(Path folder, Random random, int count) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      List<Path> files =
          new ArrayList<>(paths.filter(path -> path.toString().endsWith("hs")).sorted().toList());
      files.removeIf(Files::isDirectory);
      assertFalse(files.isEmpty(), () -> "no Haskell file is under " + folder);
      Collections.shuffle(files, random);
      return files.subList(0, Math.min(count, files.size()));
    }
  }
}
