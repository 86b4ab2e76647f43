package dev.thrush.project;

import dev.thrush.library.PackageRequest;
import dev.thrush.library.catalogue.Version;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code cabal.project} or {@code stack.yaml} says.
 *
 * @param file absent for a package that stands alone
 * @param flags by package, then by flag in lower case
 * @param ghcOptions by package; those under {@link #EVERY_PACKAGE} apply to all
 */
record ProjectSettings(
    Path root,
    @Nullable Path file,
    PackageRequest.Tool tool,
    @Nullable Version ghcVersion,
    List<Path> packageFolders,
    Map<String, Map<String, Boolean>> flags,
    Map<String, List<String>> ghcOptions) {
  static final String EVERY_PACKAGE = "*";

  static ProjectSettings standalone(Path folder) {
    return new ProjectSettings(
        folder, null, PackageRequest.Tool.CABAL, null, List.of(folder), Map.of(), Map.of());
  }

  /** The version in a compiler's name or path, such as {@code ghc-9.6.6}. Nothing else is used. */
  static @Nullable Version versionOfCompiler(String compiler) {
    int start = compiler.lastIndexOf("ghc-");
    return start < 0 ? null : Version.parse(compiler.substring(start + "ghc-".length()).strip());
  }
}
