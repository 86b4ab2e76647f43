package dev.thrush.project;

import dev.thrush.library.Libraries;
import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.project.cabal.Dependency;
import dev.thrush.project.cabal.Target;
import dev.thrush.project.cabal.VersionRange;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Matches what a component depends on with what there is. */
final class Providers {
  /** These come with the compiler, so the one at hand is the only one to be had. */
  private static final Set<String> TIED_TO_GHC =
      Set.of("base", "ghc-prim", "ghc-bignum", "ghc-internal", "template-haskell", "integer-gmp");

  private Providers() {}

  static List<Provider> of(LocalTarget target, Project project) {
    Map<String, Dependency> merged = new LinkedHashMap<>();
    for (Dependency each : target.target().dependencies()) {
      Dependency earlier = merged.get(each.qualifiedName());
      VersionRange range = earlier == null ? each.range() : earlier.range().intersect(each.range());
      merged.put(each.qualifiedName(), new Dependency(each.packageName(), each.library(), range));
    }
    List<Provider> providers = new ArrayList<>();
    for (Dependency dependency : merged.values()) {
      LocalTarget local = project.library(dependency, target);
      providers.add(
          local != null ? new Provider.Local(local) : outside(dependency, project.libraries()));
    }
    return providers;
  }

  /** For a file that no target claims: every library of the project around it. */
  static List<Provider> librariesOf(Project project) {
    List<Provider> providers = new ArrayList<>();
    for (LocalTarget target : project.targets()) {
      if (target.target().kind() == Target.Kind.LIBRARY) {
        providers.add(new Provider.Local(target));
      }
    }
    return providers;
  }

  private static Provider outside(Dependency dependency, Libraries libraries) {
    LibraryPackage found = libraries.packages().named(dependency.qualifiedName());
    boolean usable =
        found != null
            && (dependency.range().contains(found.version())
                || dependency.range().sharesSeriesWith(found.version())
                || TIED_TO_GHC.contains(found.name()));
    return found != null && usable
        ? new Provider.Library(found, dependency.range())
        : new Provider.Absent(dependency.qualifiedName(), dependency.range(), found);
  }
}
