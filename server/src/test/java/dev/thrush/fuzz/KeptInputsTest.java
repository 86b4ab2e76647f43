package dev.thrush.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each fuzz target on its seeds, and on every input that once broke it. */
class KeptInputsTest {
  private static final Map<String, Consumer<byte[]>> TARGETS =
      Map.of(
          "Parser",
          ParserTarget::fuzzerTestOneInput,
          "Cpp",
          CppTarget::fuzzerTestOneInput,
          "Cabal",
          CabalTarget::fuzzerTestOneInput,
          "Interface",
          InterfaceTarget::fuzzerTestOneInput);

  @ParameterizedTest
  @MethodSource("inputs")
  void theTargetsInvariantsHold(Path input) throws IOException {
    byte[] bytes = Files.readAllBytes(input);
    assertDoesNotThrow(() -> TARGETS.get(input.getParent().getFileName().toString()).accept(bytes));
  }

  static List<Path> inputs() throws Exception {
    try (Stream<Path> files =
        Files.walk(Path.of(KeptInputsTest.class.getResource("/fuzz").toURI()))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
