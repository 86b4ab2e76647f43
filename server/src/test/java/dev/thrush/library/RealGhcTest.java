package dev.thrush.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.thrush.types.Builtins;
import dev.thrush.types.Entity;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import dev.thrush.types.TypePrinter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The indexer itself, with the GHC that THRUSH_GHC or PATH leads to. */
class RealGhcTest implements IndexListener {
  @TempDir Path cache;

  @Override
  public void failed(String message) {
    fail(message);
  }

  @Test
  void indexesTheInstalledBase() {
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.put("XDG_CACHE_HOME", cache.toString());
    try (LibraryStore store = LibraryStore.waiting(environment, this)) {
      Libraries libraries = store.librariesFor(PackageRequest.PLAIN);
      assumeTrue(libraries.installation() != null, "no GHC is installed");
      Name map = libraries.exports("Prelude").named("map").getFirst().name();
      assertEquals(Name.global(ModuleId.base("GHC.Base"), Namespace.VARIABLE, "map"), map);
      assertEquals(
          "(a -> b) -> [a] -> [b]", TypePrinter.show(((Entity.Term) libraries.entity(map)).type()));
      assertNotEquals(Summaries.of(map, libraries), libraries.documentation(map));
      assertNotNull(libraries.entity(Builtins.EQUALITY.name()));
      Name show = libraries.exports("Prelude").named("Show").getFirst().name();
      LibraryInstances visible = libraries.instancesThrough(Set.of(ModuleId.base("Prelude")));
      assertEquals(1, visible.instances(show, Builtins.LIST.name()).size());
    }
  }
}
