package dev.thrush.library;

import dev.thrush.library.catalogue.Version;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a project's files say about the packages that it is built against. They never name a program
 * to run: at most they choose among the versions of GHC that the user has installed.
 *
 * @param databases package databases beyond GHC's own, the most specific last
 * @param plannedIds the packages that a build plan or an environment file has chosen
 * @param localPackages those in the workspace, which take the place of libraries of the same name
 */
public record PackageRequest(
    Tool tool,
    @Nullable Version ghcVersion,
    List<Path> databases,
    Set<String> plannedIds,
    Set<String> localPackages) {
  /** The request of a file in no project. */
  public static final PackageRequest PLAIN =
      new PackageRequest(Tool.GHC, null, List.of(), Set.of(), Set.of());

  /** What builds the code, which decides where else packages are looked for. */
  public enum Tool {
    GHC,
    CABAL,
    STACK
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PackageRequest request
        && tool == request.tool
        && Objects.equals(ghcVersion, request.ghcVersion)
        && databases.equals(request.databases)
        && plannedIds.equals(request.plannedIds)
        && localPackages.equals(request.localPackages);
  }

  @Override
  public int hashCode() {
    return Objects.hash(tool, ghcVersion, databases, plannedIds, localPackages);
  }
}
