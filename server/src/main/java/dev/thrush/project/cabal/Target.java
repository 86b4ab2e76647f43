package dev.thrush.project.cabal;

import dev.thrush.syntax.Edition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A library, executable, test suite or benchmark, with the fields that apply to it. */
public final class Target {
  /** Marks a target whose modules are all those in its source folders, as hpack's are. */
  static final String INFERRED_MODULES = "x-inferred-modules";

  private final Kind kind;
  private final String name;
  private final Map<String, List<Words>> fields = new HashMap<>();
  private final List<Dependency> dependencies = new ArrayList<>();
  private final List<Mixin> mixins = new ArrayList<>();
  private final Set<String> exposedModules;
  private final Set<String> otherModules;

  /** The sections that declare a target. */
  public enum Kind {
    LIBRARY("library"),
    FOREIGN_LIBRARY("foreign-library"),
    EXECUTABLE("executable"),
    TEST_SUITE("test-suite"),
    BENCHMARK("benchmark");

    private final String section;

    Kind(String section) {
      this.section = section;
    }

    public String section() {
      return section;
    }

    static @Nullable Kind ofSection(String name) {
      for (Kind kind : values()) {
        if (kind.section.equals(name)) {
          return kind;
        }
      }
      return null;
    }
  }

  /** An item of {@code reexported-modules}: {@code package:Original as Name}. */
  public record Reexport(@Nullable String packageName, String original) {}

  Target(Kind kind, String name, List<Outline.Field> applying, ProblemLog problems) {
    this.kind = kind;
    this.name = name;
    for (Outline.Field field : applying) {
      List<Words> values = new ArrayList<>(values(field.name()));
      values.add(field.value());
      fields.put(field.name(), values);
    }
    for (Words value : values("build-depends")) {
      dependencies.addAll(Dependency.parse(value, problems));
    }
    for (Words value : values("mixins")) {
      mixins.addAll(Mixin.parse(value, problems));
    }
    exposedModules = new LinkedHashSet<>(items("exposed-modules"));
    otherModules = new LinkedHashSet<>(items("other-modules", "test-module", "signatures"));
  }

  public Kind kind() {
    return kind;
  }

  /** Empty for a package's main library. */
  public String name() {
    return name;
  }

  public boolean isBuildable() {
    for (Words value : values("buildable")) {
      if (!value.isTrue()) {
        return false;
      }
    }
    return true;
  }

  public List<String> sourceFolders() {
    List<String> folders = items("hs-source-dirs", "hs-source-dir");
    return folders.isEmpty() ? List.of(".") : folders;
  }

  public List<String> includeFolders() {
    return items("include-dirs");
  }

  public List<String> mainFiles() {
    return items("main-is");
  }

  /** Whether the description has the module's name in one of this target's lists. */
  public boolean names(String module) {
    return exposedModules.contains(module) || otherModules.contains(module);
  }

  /** Whether a module in one of its source folders is one of this target's. */
  public boolean lists(String module) {
    return names(module)
        || (fields.containsKey(INFERRED_MODULES)
            && (!fields.containsKey("other-modules")
                || (kind == Kind.LIBRARY && infersExposedModules())));
  }

  /** Whether a module, if the target has it, can be imported by those that depend on the target. */
  public boolean exposes(String module) {
    return exposedModules.contains(module)
        || (infersExposedModules() && !otherModules.contains(module));
  }

  public boolean infersExposedModules() {
    return fields.containsKey(INFERRED_MODULES) && !fields.containsKey("exposed-modules");
  }

  public Set<String> exposedModules() {
    return Collections.unmodifiableSet(exposedModules);
  }

  /** Whether a module is made during the build, or is a Backpack signature. */
  public boolean lacksSourceOf(String module) {
    return items("autogen-modules", "virtual-modules", "signatures").contains(module);
  }

  /** By the name under which each is exported. */
  public Map<String, Reexport> reexports() {
    Map<String, Reexport> reexports = new HashMap<>();
    for (Words value : values("reexported-modules")) {
      for (Words item : value.commaSeparated()) {
        List<Words> words = item.options();
        String source = words.getFirst().text();
        int colon = source.indexOf(':');
        String original = source.substring(colon + 1);
        reexports.put(
            words.size() == 3 ? words.getLast().text() : original,
            new Reexport(colon < 0 ? null : source.substring(0, colon), original));
      }
    }
    return reexports;
  }

  public List<Dependency> dependencies() {
    return Collections.unmodifiableList(dependencies);
  }

  public List<Mixin> mixins() {
    return Collections.unmodifiableList(mixins);
  }

  public @Nullable Edition edition() {
    List<String> named = items("default-language");
    return named.isEmpty() ? null : Edition.named(named.getLast());
  }

  public List<String> extensions() {
    return items("extensions", "default-extensions");
  }

  public List<String> ghcOptions() {
    return options("ghc-options");
  }

  public List<String> cppOptions() {
    return options("cpp-options");
  }

  private List<String> items(String... names) {
    List<String> items = new ArrayList<>();
    for (String field : names) {
      for (Words value : values(field)) {
        for (Words item : value.items()) {
          items.add(item.text());
        }
      }
    }
    return items;
  }

  private List<String> options(String field) {
    List<String> options = new ArrayList<>();
    for (Words value : values(field)) {
      for (Words option : value.options()) {
        options.add(option.text());
      }
    }
    return options;
  }

  private List<Words> values(String field) {
    return fields.getOrDefault(field, List.of());
  }
}
