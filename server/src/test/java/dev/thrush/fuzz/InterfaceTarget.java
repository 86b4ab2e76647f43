package dev.thrush.fuzz;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thrush.library.Libraries;
import dev.thrush.library.format.DamagedPackException;
import dev.thrush.library.format.Heads;
import dev.thrush.library.format.Pack;
import dev.thrush.library.format.PackReader;
import dev.thrush.types.ModuleId;
import dev.thrush.types.Name;
import dev.thrush.types.Namespace;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Fuzzes the reader of library interfaces. Random bytes would rarely get past a pack's index, so
 * the input is a list of bytes to change in a bundled pack: two for the place, one for the value.
 */
public final class InterfaceTarget {
  private static final byte[] ORIGINAL = bundled("these");
  private static final List<String> MODULES =
      List.of("Data.These", "Data.These.Combinators", "Data.Functor.These");

  private InterfaceTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    byte[] bytes = ORIGINAL.clone();
    for (int index = 0; index + 2 < input.length; index += 3) {
      bytes[((input[index] & 0xFF) << 8 | (input[index + 1] & 0xFF)) % bytes.length] =
          input[index + 2];
    }
    try {
      assertTrue(
          readAll(new Pack(bytes)) > 0 || !Arrays.equals(ORIGINAL, bytes),
          "the whole pack has no entities");
    } catch (DamagedPackException refused) {
      assertFalse(Arrays.equals(ORIGINAL, bytes), "the whole pack is refused");
    }
  }

  private static int readAll(Pack pack) {
    var reader = new PackReader(pack, new Heads(name -> null));
    int entities = 0;
    for (String module : MODULES) {
      ModuleId id = new ModuleId("these", module);
      reader.exports(id);
      reader.moduleDocumentation(module);
      Set<ModuleId> orphans = new HashSet<>(reader.orphanModules(module));
      for (Name name : reader.contents(id)) {
        entities += reader.declared(name) == null ? 0 : 1;
        reader.documentation(name);
        reader.addCompleteSets(name, new ArrayList<>());
        reader.addFamilyInstances(name, null, new ArrayList<>());
      }
      for (String className : List.of("Functor", "Monad", "Semigroup")) {
        reader.addInstances(
            Name.global(ModuleId.base("GHC.Base"), Namespace.TYPE, className),
            null,
            orphans,
            new ArrayList<>());
      }
      reader.addFamilyInstances(
          Name.global(ModuleId.base("GHC.Generics"), Namespace.TYPE, "Rep"),
          null,
          new ArrayList<>());
    }
    return entities;
  }

  private static byte[] bundled(String packageName) {
    try (InputStream stream =
        requireNonNull(Libraries.class.getResourceAsStream("bundle/" + packageName + ".pack"))) {
      return stream.readAllBytes();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
