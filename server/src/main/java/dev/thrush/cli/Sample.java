package dev.thrush.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The small project in the jar, which uses much of the language. */
public final class Sample {
  /** Its modules' files, each after those that it imports. */
  public static final List<String> MODULES =
      List.of("Tree.hs", "Season.hs", "Ledger.hs", "Harvest.hs", "Market.hs");

  public static final String DESCRIPTION = "orchard.cabal";

  private Sample() {}

  public static String textOf(String name) throws IOException {
    try (InputStream resource = Sample.class.getResourceAsStream("sample/" + name)) {
      return new String(requireNonNull(resource).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  public static void writeTo(Path folder) throws IOException {
    Files.writeString(folder.resolve(DESCRIPTION), textOf(DESCRIPTION));
    for (String module : MODULES) {
      Files.writeString(folder.resolve(module), textOf(module));
    }
  }
}
