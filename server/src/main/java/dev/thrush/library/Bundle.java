package dev.thrush.library;

import static java.util.Objects.requireNonNull;

import dev.thrush.library.catalogue.Catalogue;
import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.library.catalogue.PackageSet;
import dev.thrush.library.catalogue.Version;
import dev.thrush.library.format.Pack;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The packages in the jar, which {@link BundleWriter} makes. */
final class Bundle {
  static final String CATALOGUE = "catalogue.tsv";

  /** The GHC that the bundle was made from. */
  static final Version GHC = Version.of(9, 6, 6);

  private final List<LibraryPackage> packages =
      Catalogue.parse(
          new String(resource("bundle/" + CATALOGUE), StandardCharsets.UTF_8),
          LibraryPackage.Origin.BUNDLED);
  private final PackageSet set = new PackageSet(packages);

  List<LibraryPackage> packages() {
    return packages;
  }

  /**
   * The packages that can stand beside installed ones. One that was built on another major version
   * of an installed package would name types by modules that no longer define them, and lack
   * instances for new ones.
   */
  List<LibraryPackage> fitting(PackageSet installed) {
    Set<LibraryPackage> unfit = new HashSet<>();
    for (LibraryPackage each : set.closure(packages)) {
      LibraryPackage rival = installed.named(each.qualifiedName());
      boolean differs =
          rival != null
              && (rival.version().part(0) != each.version().part(0)
                  || rival.version().part(1) != each.version().part(1));
      if (differs || each.dependencyIds().stream().map(set::withId).anyMatch(unfit::contains)) {
        unfit.add(each);
      }
    }
    return packages.stream().filter(each -> !unfit.contains(each)).toList();
  }

  PackageSet set() {
    return set;
  }

  /** The bundled pack of a package with this one's name, whatever its version. */
  @Nullable Pack packLike(LibraryPackage wanted) {
    LibraryPackage own = set.named(wanted.qualifiedName());
    return own == null || !own.hasModules() ? null : new Pack(resource("bundle/" + fileName(own)));
  }

  static String fileName(LibraryPackage own) {
    return own.qualifiedName().replace(':', '_') + ".pack";
  }

  static byte[] resource(String name) {
    try (InputStream stream = Bundle.class.getResourceAsStream(name)) {
      return requireNonNull(stream, name).readAllBytes();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
