package dev.thrush.project.cabal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An item of {@code mixins}: which modules of a dependency are visible, and under which names.
 *
 * @param selected from the visible name to the original one; absent if all modules are visible
 */
public record Mixin(String dependency, @Nullable Map<String, String> selected, Set<String> hidden) {
  /** The dependency's own name for what an import calls this; absent if it is not visible. */
  public @Nullable String original(String module) {
    if (selected != null) {
      return selected.get(module);
    }
    return hidden.contains(module) ? null : module;
  }

  static List<Mixin> parse(Words field, ProblemLog problems) {
    List<Mixin> mixins = new ArrayList<>();
    for (Words item : field.commaSeparated()) {
      try {
        mixins.add(read(new Scanner(item.text())));
      } catch (Scanner.MalformedException problem) {
        problems.error(item, "in this mixin, " + problem.getMessage());
      }
    }
    return mixins;
  }

  /** What follows {@code requires} concerns Backpack's signatures, and is not read. */
  private static Mixin read(Scanner scanner) throws Scanner.MalformedException {
    String name = scanner.word("a package's name");
    String dependency = scanner.take(":") ? name + ":" + scanner.word("a library's name") : name;
    boolean hiding = scanner.take("hiding");
    if (!scanner.take("(")) {
      return new Mixin(dependency, null, Set.of());
    }
    Map<String, String> modules = new HashMap<>();
    while (!scanner.take(")")) {
      String original = scanner.word("a module's name");
      modules.put(scanner.take("as") ? scanner.word("a module's name") : original, original);
      scanner.take(",");
    }
    return hiding
        ? new Mixin(dependency, null, modules.keySet())
        : new Mixin(dependency, modules, Set.of());
  }
}
