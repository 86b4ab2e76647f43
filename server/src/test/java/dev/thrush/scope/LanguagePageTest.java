package dev.thrush.scope;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.thrush.report.WarningFlag;
import dev.thrush.syntax.Extension;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Keeps docs/language.md in step with the extensions and warnings that exist. */
class LanguagePageTest {
  @Test
  void everyExtensionHasAStatus() throws IOException {
    String tables = section("Extensions");
    List<String> missing =
        Arrays.stream(Extension.values())
            .map(Extension::ghcName)
            .filter(name -> !tables.contains("`" + name + "`"))
            .toList();
    assertEquals(List.of(), missing);
  }

  @Test
  void everyWarningIsListedUnderItsGroup() throws IOException {
    List<String> rows =
        section("Warnings").lines().filter(line -> line.startsWith("| ")).skip(1).toList();
    List<WarningFlag> misplaced =
        Arrays.stream(WarningFlag.values())
            .filter(flag -> !rows.get(flag.level().ordinal()).contains("`" + flag.flag() + "`"))
            .toList();
    assertEquals(List.of(), misplaced);
  }

  private static String section(String heading) throws IOException {
    Path page = Path.of(Files.exists(Path.of("docs")) ? "docs" : "../docs", "language.md");
    String text = Files.readString(page);
    int start = text.indexOf("\n## " + heading);
    return text.substring(start, text.indexOf("\n## ", start + 1));
  }
}
