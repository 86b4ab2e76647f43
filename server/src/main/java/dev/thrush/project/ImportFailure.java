package dev.thrush.project;

import dev.thrush.library.Libraries;
import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.report.ProjectCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Why no module was found: an error if GHC would surely fail too, and otherwise a reason. */
record ImportFailure(String module, List<Provider> providers, Libraries libraries) {
  private static final int NAMED_PACKAGES = 4;

  /** The outcome, where {@code elsewhere} has the module but is no dependency. */
  ModuleLocation explain(
      ModuleSearch.Reach reach, @Nullable LocalTarget target, @Nullable LibraryPackage elsewhere) {
    if (elsewhere != null && rulesOut(elsewhere)) {
      return new ModuleLocation.Unknown(
          "`%s` is in `%s`, but Thrush has only version %s, which the package does not allow"
              .formatted(module, elsewhere.qualifiedName(), elsewhere.version()));
    }
    List<String> doubtful = new ArrayList<>();
    for (Provider provider : providers) {
      if (provider instanceof Provider.Absent
          || (provider instanceof Provider.Library library
              && !library.fits()
              && elsewhere == null)) {
        doubtful.add(provider.name());
      }
    }
    if (!doubtful.isEmpty()) {
      return new ModuleLocation.Unknown(
          "`"
              + module
              + "` may be in "
              + listed(doubtful)
              + " not installed, so what it exports is unknown");
    }
    if (reach == ModuleSearch.Reach.ALL_PACKAGES || target == null) {
      String packages = libraries.installation() == null ? "bundled with Thrush" : "installed";
      return new ModuleLocation.Unknown(
          "`"
              + module
              + "` is neither near this file nor in a package that is "
              + packages
              + ", so what it exports is unknown");
    }
    return new ModuleLocation.Missing(ProjectCode.MISSING_MODULE, cause(target, elsewhere));
  }

  /** Whether the component depends on a package, but on a version far from this one. */
  boolean rulesOut(LibraryPackage candidate) {
    for (Provider provider : providers) {
      if (provider instanceof Provider.Absent absent && absent.unsuitable() == candidate) {
        return true;
      }
    }
    return false;
  }

  private String cause(LocalTarget target, @Nullable LibraryPackage elsewhere) {
    if (target.target().names(module)) {
      return "`%s` is listed in `%s`, but there is no file `%s.hs` in its source folders"
          .formatted(module, target.owner().file().getFileName(), module.replace('.', '/'));
    }
    for (Provider provider : providers) {
      if ((provider instanceof Provider.Library library && library.found().hides(module))
          || (provider instanceof Provider.Local local && local.target().target().names(module))) {
        return "`" + module + "` is in `" + provider.name() + "`, which does not expose it";
      }
      if (elsewhere != null && provider.name().equals(elsewhere.qualifiedName())) {
        return "`" + module + "` is in `" + provider.name() + "`, but `mixins` hides it";
      }
    }
    if (elsewhere != null) {
      return "`%s` is in the package `%s`; add that to the dependencies in `%s`"
          .formatted(module, elsewhere.qualifiedName(), target.owner().file().getFileName());
    }
    return "there is no module `" + module + "` in this package or its dependencies";
  }

  /** The packages, those whose names resemble the module's first, and a verb that agrees. */
  private String listed(List<String> names) {
    String lower = module.toLowerCase(Locale.ROOT);
    List<String> likely =
        names.stream()
            .filter(name ->
                Arrays.stream(name.toLowerCase(Locale.ROOT).split("-", -1))
                    .allMatch(lower::contains))
            .toList();
    List<String> shown = likely.isEmpty() ? names : likely;
    String text =
        shown.stream()
            .limit(NAMED_PACKAGES)
            .map(name -> "`" + name + "`")
            .collect(Collectors.joining(", "));
    if (shown.size() > NAMED_PACKAGES) {
      return text + " or another dependency that is";
    }
    return text + (shown.size() == 1 ? ", which is" : ", which are");
  }
}
