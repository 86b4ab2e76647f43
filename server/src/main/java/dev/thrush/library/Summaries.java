package dev.thrush.library;

import dev.thrush.types.Builtins;
import dev.thrush.types.ModuleExports;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Thrush's own line on each name of Prelude and Data.List, for when no Haddock text is at hand. */
final class Summaries {
  private static final List<ModuleId> MODULES =
      List.of(ModuleId.base("Prelude"), ModuleId.base("Data.List"));
  private static final Map<String, String> BY_SPELLING =
      new String(Bundle.resource("summaries.txt"), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.split(" ", 2))
          .filter(parts -> parts.length == 2)
          .collect(Collectors.toUnmodifiableMap(parts -> parts[0], parts -> parts[1]));

  private Summaries() {}

  static @Nullable String of(Name name, Libraries libraries) {
    if (name.equals(Builtins.CONS.name()) || name.equals(Builtins.NIL.name())) {
      return BY_SPELLING.get(name.text());
    }
    for (ModuleId module : MODULES) {
      ModuleExports exports = libraries.exports(module);
      if (exports != null
          && exports.named(name.text()).stream().anyMatch(export -> export.name().equals(name))) {
        return BY_SPELLING.get(name.text());
      }
    }
    return null;
  }
}
