package dev.thrush.project;

import dev.thrush.library.Libraries;
import dev.thrush.library.LibraryStore;
import dev.thrush.library.PackageRequest;
import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.library.catalogue.Version;
import dev.thrush.project.cabal.Conditions;
import dev.thrush.project.cabal.Dependency;
import dev.thrush.project.cabal.PackageDescription;
import dev.thrush.project.cabal.Platform;
import dev.thrush.project.cabal.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Packages that are built together, with their conditionals resolved for one GHC. */
final class Project {
  private final ProjectSettings settings;
  private final PackageRequest request;
  private final Libraries libraries;
  private final List<LocalTarget> targets = new ArrayList<>();
  private final Map<String, LocalTarget> byUnit = new HashMap<>();
  private final Map<PackageFile, Conditions> configurations = new LinkedHashMap<>();
  private @Nullable List<LocalTarget> variants;

  Project(ProjectSettings settings, ProjectFiles files, LibraryStore store) {
    this.settings = settings;
    Map<String, PackageFile> packages = new LinkedHashMap<>();
    for (Path folder : settings.packageFolders()) {
      PackageFile found = PackageFile.in(SourceFiles.realPath(folder), files);
      if (found != null) {
        packages.putIfAbsent(found.description().name(), found);
      }
    }
    BuildRecords records = BuildRecords.of(settings, files);
    request =
        records.request(settings.tool(), settings.ghcVersion(), Set.copyOf(packages.keySet()));
    libraries = store.librariesFor(request);
    for (PackageFile each : packages.values()) {
      for (Target target : configure(each, records, packages.keySet())) {
        var local = new LocalTarget(each, target, "");
        if (byUnit.putIfAbsent(local.unit(), local) == null) {
          targets.add(local);
        }
      }
    }
  }

  ProjectSettings settings() {
    return settings;
  }

  Libraries libraries() {
    return libraries;
  }

  @Nullable Version wantedGhc() {
    return request.ghcVersion();
  }

  List<LocalTarget> targets() {
    return targets;
  }

  /** The workspace's library that a target means by a dependency, if it is one of those. */
  @Nullable LocalTarget library(Dependency dependency, LocalTarget from) {
    // Before Cabal 3.4, a package's own sub-library went by its bare name.
    LocalTarget own = byUnit.get(from.packageName() + ":" + dependency.qualifiedName());
    return own != null && !own.unit().equals(from.unit())
        ? own
        : byUnit.get(dependency.qualifiedName());
  }

  /**
   * The target that a file belongs to. A file that only another platform or flag setting would
   * build gets the target as it would be then.
   */
  synchronized @Nullable LocalTarget targetOf(Path file) {
    LocalTarget own = bestFor(file, targets);
    if (own != null && own.claim(file) == LocalTarget.Claim.LISTED) {
      LocalTarget best = own;
      for (LocalTarget other : targets) {
        best = other.seesMoreOf(file, best) ? other : best;
      }
      return best;
    }
    if (variants == null) {
      variants = new ArrayList<>();
      for (Map.Entry<PackageFile, Conditions> entry : configurations.entrySet()) {
        variants.addAll(variantsOf(entry.getKey(), entry.getValue()));
      }
    }
    LocalTarget other = bestFor(file, variants);
    return other != null && (own == null || other.claim(file) == LocalTarget.Claim.LISTED)
        ? other
        : own;
  }

  /** The options that the project file adds for a package. */
  List<String> ghcOptionsFor(String packageName) {
    List<String> options = new ArrayList<>();
    options.addAll(settings.ghcOptions().getOrDefault(ProjectSettings.EVERY_PACKAGE, List.of()));
    options.addAll(settings.ghcOptions().getOrDefault(packageName, List.of()));
    return options;
  }

  /**
   * As cabal's solver does, this flips an automatic flag if the packages at hand then fit better.
   */
  private List<Target> configure(PackageFile owner, BuildRecords records, Set<String> localNames) {
    PackageDescription description = owner.description();
    Map<String, Boolean> chosen = new HashMap<>(records.flagsOf(description.name()));
    chosen.putAll(settings.flags().getOrDefault(ProjectSettings.EVERY_PACKAGE, Map.of()));
    chosen.putAll(settings.flags().getOrDefault(description.name(), Map.of()));
    Map<String, Boolean> flags = new HashMap<>(description.defaultFlags());
    chosen.keySet().retainAll(flags.keySet());
    flags.putAll(chosen);
    var conditions = new Conditions(libraries.ghcVersion(), Platform.current(), flags);
    configurations.put(owner, conditions);
    List<Target> best = description.targets(conditions);
    int fewest = conflicts(best, localNames);
    for (String flag : description.automaticFlags()) {
      if (fewest == 0 || chosen.containsKey(flag)) {
        continue;
      }
      boolean usual = flags.getOrDefault(flag, true);
      flags.put(flag, !usual);
      List<Target> flipped = description.targets(conditions);
      int remaining = conflicts(flipped, localNames);
      if (remaining < fewest) {
        best = flipped;
        fewest = remaining;
      } else {
        flags.put(flag, usual);
      }
    }
    return best;
  }

  /**
   * Of the targets that claim a file most firmly, a library is preferred, unless another defines
   * more macros: a test suite that compiles the library's sources does so to see more of them.
   */
  private static @Nullable LocalTarget bestFor(Path file, List<LocalTarget> candidates) {
    LocalTarget best = null;
    LocalTarget.Claim firmest = LocalTarget.Claim.NONE;
    int bestRank = 0;
    for (LocalTarget candidate : candidates) {
      LocalTarget.Claim claim = candidate.claim(file);
      if (claim == LocalTarget.Claim.NONE) {
        continue;
      }
      Target target = candidate.target();
      int rank =
          (file.startsWith(candidate.owner().folder()) ? 400 : 0)
              + (target.isBuildable() ? 200 : 0)
              + 2 * Math.min(target.cppOptions().size(), 99)
              + (target.kind() == Target.Kind.LIBRARY ? 1 : 0);
      if (claim.compareTo(firmest) > 0 || (claim == firmest && rank > bestRank)) {
        best = candidate;
        firmest = claim;
        bestRank = rank;
      }
    }
    return best;
  }

  private static List<LocalTarget> variantsOf(PackageFile owner, Conditions usual) {
    List<LocalTarget> found = new ArrayList<>();
    for (Map.Entry<String, Conditions> variant : usual.variants().entrySet()) {
      for (Target target : owner.description().targets(variant.getValue())) {
        found.add(new LocalTarget(owner, target, variant.getKey()));
      }
    }
    return found;
  }

  private int conflicts(List<Target> configured, Set<String> localNames) {
    int count = 0;
    for (Target target : configured) {
      for (Dependency dependency : target.dependencies()) {
        LibraryPackage found = libraries.packages().named(dependency.qualifiedName());
        if (found != null
            && !localNames.contains(dependency.packageName())
            && !dependency.range().contains(found.version())) {
          count++;
        }
      }
    }
    return count;
  }
}
