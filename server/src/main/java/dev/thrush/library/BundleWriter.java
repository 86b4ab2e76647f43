package dev.thrush.library;

import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.library.installed.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Makes the bundle from an installed GHC: names and types, and no documentation. */
public final class BundleWriter {
  /** The packages that a file with no project can import from. Their dependencies come too. */
  private static final List<String> PACKAGES =
      List.of(
          ("base containers mtl transformers text bytestring array stm directory filepath process"
                  + " time deepseq exceptions binary parsec pretty template-haskell unix ghc-prim"
                  + " random split vector unordered-containers hashable aeson async attoparsec"
                  + " megaparsec optparse-applicative QuickCheck hspec HUnit lens")
              .split(" "));

  private BundleWriter() {}

  /** Writes the catalogue and the packs into a folder, and returns how many packages there are. */
  public static int write(Libraries installed, Path folder) throws IOException {
    Installation installation = installed.installation();
    if (installation == null || !installation.toolchain().version().equals(Bundle.GHC)) {
      throw new IOException("the bundle is made from GHC " + Bundle.GHC + ", which was not found");
    }
    Set<LibraryPackage> packages = new LinkedHashSet<>();
    for (String name : PACKAGES) {
      LibraryPackage found = installed.packages().named(name);
      if (found == null || found.origin() != LibraryPackage.Origin.INSTALLED) {
        throw new IOException("the package " + name + " is not installed");
      }
      packages.add(found);
    }
    packages.addAll(installed.packages().closure(packages));
    Files.createDirectories(folder);
    StringBuilder catalogue = new StringBuilder();
    for (LibraryPackage each : packages) {
      catalogue.append(each.bundledLine(Set.copyOf(PACKAGES))).append('\n');
      if (each.hasModules()) {
        byte[] pack = installation.pack(each, installed.packages());
        if (pack == null) {
          throw new IOException("could not index " + each);
        }
        Files.write(folder.resolve(Bundle.fileName(each)), pack);
      }
    }
    Files.writeString(folder.resolve(Bundle.CATALOGUE), catalogue);
    return packages.size();
  }
}
