package dev.thrush.project;

import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.library.catalogue.Version;
import dev.thrush.project.cabal.Platform;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The CPP macros that GHC and cabal define. */
final class Macros {
  private final Map<String, String> macros = new HashMap<>();

  private Macros() {}

  /** The macros of a component; one in no package gets those of every package, as from GHC. */
  static Map<String, String> of(
      ModuleSearch search, @Nullable LocalTarget target, List<String> options) {
    var all = new Macros();
    all.defineCompiler(search.libraries().ghcVersion());
    for (LibraryPackage each : search.visiblePackages()) {
      all.definePackage(each.name(), each.version());
    }
    for (Provider provider : search.providers()) {
      if (provider instanceof Provider.Local local) {
        all.definePackage(
            local.target().packageName(), local.target().owner().description().version());
      } else if (provider instanceof Provider.Absent absent) {
        all.defineAbsent(absent);
      }
    }
    if (target != null) {
      Version version = target.owner().description().version();
      all.definePackage(target.packageName(), version);
      all.macros.put("CURRENT_PACKAGE_VERSION", quoted(version));
      all.macros.put("CURRENT_PACKAGE_KEY", quoted(target.unit()));
      all.macros.put("CURRENT_COMPONENT_ID", quoted(target.unit()));
    }
    return withOptions(all.macros, options);
  }

  /** The macros after the {@code -D} and {@code -U} among some options. */
  static Map<String, String> withOptions(Map<String, String> macros, List<String> options) {
    Map<String, String> changed = null;
    for (String written : options) {
      String option = written.startsWith("-optP") ? written.substring("-optP".length()) : written;
      if (option.length() > 2 && (option.startsWith("-D") || option.startsWith("-U"))) {
        changed = changed == null ? new HashMap<>(macros) : changed;
        int equals = option.indexOf('=');
        if (option.startsWith("-U")) {
          changed.remove(option.substring(2));
        } else if (equals < 0) {
          changed.put(option.substring(2), "1");
        } else {
          changed.put(option.substring(2, equals), option.substring(equals + 1));
        }
      }
    }
    return changed == null ? macros : changed;
  }

  private void defineCompiler(Version ghc) {
    int number = ghc.part(0) * 100 + ghc.part(1);
    macros.put("__GLASGOW_HASKELL__", Integer.toString(number));
    macros.put("__GLASGOW_HASKELL_FULL_VERSION__", ghc.toString());
    macros.put("__GLASGOW_HASKELL_PATCHLEVEL1__", Integer.toString(ghc.part(2)));
    macros.put(
        "MIN_VERSION_GLASGOW_HASKELL(a,b,c,d)",
        "((a)*100+(b)<"
            + number
            + "||(a)*100+(b)=="
            + number
            + "&&((c)<"
            + ghc.part(2)
            + "||(c)=="
            + ghc.part(2)
            + "&&(d)<="
            + ghc.part(3)
            + "))");
    macros.put("TOOL_VERSION_ghc", quoted(ghc));
    macros.put("MIN_TOOL_VERSION_ghc(a,b,c)", upTo(ghc, "<="));
    macros.put("__GLASGOW_HASKELL_TH__", "1");
    macros.put("__IO_MANAGER_MIO__", "1");
    Platform platform = Platform.current();
    for (String role : List.of("_HOST", "_BUILD")) {
      macros.put(platform.system() + role + "_OS", "1");
      macros.put(platform.architecture() + role + "_ARCH", "1");
    }
    if (platform.architecture().equals("x86_64")) {
      macros.put("__SSE__", "1");
      macros.put("__SSE2__", "1");
    }
  }

  private void definePackage(String name, Version version) {
    String suffix = name.replace('-', '_');
    macros.put("VERSION_" + suffix, quoted(version));
    macros.put("MIN_VERSION_" + suffix + "(a,b,c)", upTo(version, "<="));
  }

  /** Cabal would choose the newest version that the range allows. */
  private void defineAbsent(Provider.Absent absent) {
    String suffix = absent.name().split(":", -1)[0].replace('-', '_');
    Version limit = absent.range().limit();
    macros.putIfAbsent("VERSION_" + suffix, quoted("unknown"));
    macros.putIfAbsent(
        "MIN_VERSION_" + suffix + "(a,b,c)",
        limit == null ? "1" : upTo(limit, limit.parts().size() > 3 ? "<=" : "<"));
  }

  private static String upTo(Version version, String comparison) {
    int first = version.part(0);
    int second = version.part(1);
    return "((a)<"
        + first
        + "||(a)=="
        + first
        + "&&((b)<"
        + second
        + "||(b)=="
        + second
        + "&&(c)"
        + comparison
        + version.part(2)
        + "))";
  }

  private static String quoted(Object value) {
    return "\"" + value + "\"";
  }
}
