package dev.thrush.project.cabal;

import dev.thrush.library.catalogue.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Translates a {@code package.yaml} into the outline of the cabal file that hpack would write. */
public final class Hpack {
  /** Marks a package that takes fields from other files, which Thrush does not fetch. */
  static final String INCOMPLETE = "x-incomplete";

  /** Cabal's names for the fields that hold a value or a list of them. */
  private static final Map<String, String> FIELDS =
      Map.ofEntries(
          Map.entry("source-dirs", "hs-source-dirs"),
          Map.entry("default-extensions", "default-extensions"),
          Map.entry("language", "default-language"),
          Map.entry("ghc-options", "ghc-options"),
          Map.entry("cpp-options", "cpp-options"),
          Map.entry("include-dirs", "include-dirs"),
          Map.entry("buildable", "buildable"),
          Map.entry("exposed-modules", "exposed-modules"),
          Map.entry("other-modules", "other-modules"),
          Map.entry("reexported-modules", "reexported-modules"),
          Map.entry("signatures", "signatures"),
          Map.entry("generated-exposed-modules", "autogen-modules"),
          Map.entry("generated-other-modules", "autogen-modules"));

  private final Yaml root;
  private final ProblemLog problems;
  private final List<Outline> outline = new ArrayList<>();

  private Hpack(Yaml root, ProblemLog problems) {
    this.root = root;
    this.problems = problems;
  }

  /** The outline of a package, which is named after its folder unless the text names it. */
  public static List<Outline> outline(String text, String folderName, ProblemLog problems) {
    var hpack = new Hpack(Yaml.parse(text, problems), problems);
    hpack.translate(folderName);
    if (!isSelfContained(text)) {
      hpack.outline.add(field(INCOMPLETE, new Words("true", 0)));
    }
    return hpack.outline;
  }

  /** Whether the text says all there is, with no {@code defaults}, includes or verbatim cabal. */
  public static boolean isSelfContained(String text) {
    return !text.contains("defaults:") && !text.contains("!include") && !text.contains("verbatim:");
  }

  private void translate(String folderName) {
    Words name =
        scalarOr(root.get("name"), Validation.isPackageName(folderName) ? folderName : "main");
    outline.add(field("name", name));
    outline.add(field("version", scalarOr(root.get("version"), "0.0.0")));
    outline.add(
        field(
            "build-type",
            scalarOr(root.get("build-type"), root.has("custom-setup") ? "Custom" : "Simple")));
    root.get("flags")
        .mapping()
        .forEach((flag, value) ->
            outline.add(
                section(
                    "flag",
                    new Words(flag, value.scalar().offset()),
                    List.of(
                        field("default", value.get("default").scalar()),
                        field("manual", value.get("manual").scalar())))));
    if (root.has("library")) {
      target("library", "", root.get("library"));
    }
    if (root.has("executable")) {
      target("executable", name.text(), root.get("executable"));
    }
    targets("library", "internal-libraries");
    targets("executable", "executables");
    targets("test-suite", "tests");
    targets("benchmark", "benchmarks");
  }

  private void targets(String kind, String key) {
    Yaml value = root.get(key);
    if (value.mapping().isEmpty() && !value.items().isEmpty()) {
      problems.error(value.scalar(), "`" + key + "` must map each name to its fields");
    }
    value.mapping().forEach((name, fields) -> target(kind, name, fields));
  }

  private void target(String kind, String name, Yaml own) {
    List<Outline> entries = new ArrayList<>();
    entries.add(field("default-language", new Words("Haskell2010", 0)));
    entries.add(field(Target.INFERRED_MODULES, new Words("true", 0)));
    entries.addAll(entries(root));
    entries.addAll(entries(own));
    outline.add(section(kind, new Words(name, own.scalar().offset()), entries));
  }

  private List<Outline> entries(Yaml fields) {
    List<Outline> entries = new ArrayList<>();
    fields
        .mapping()
        .forEach((key, value) -> {
          String name = FIELDS.get(key);
          if (name != null && value.items().isEmpty() && key.endsWith("-modules")) {
            // An empty list says that there are none, where no list leaves them to be inferred.
            entries.add(field(name, value.scalar()));
          } else if (name != null) {
            value.items().forEach(item -> entries.add(field(name, quoted(key, item.scalar()))));
          }
        });
    if (fields.has("main")) {
      entries.add(field("main-is", mainFile(fields.get("main").scalar())));
    }
    addDependencies(fields.get("dependencies"), entries);
    for (Yaml conditional : fields.get("when").items()) {
      if (!conditional.has("condition")) {
        problems.error(conditional.scalar(), "this `when` has no `condition`");
        continue;
      }
      Words condition = conditional.get("condition").scalar();
      entries.add(
          section(
              "if",
              condition,
              entries(conditional.has("then") ? conditional.get("then") : conditional)));
      entries.add(
          section("else", new Words("", condition.offset()), entries(conditional.get("else"))));
    }
    return entries;
  }

  private static void addDependencies(Yaml dependencies, List<Outline> entries) {
    if (!dependencies.mapping().isEmpty()) {
      dependencies.mapping().forEach((name, details) -> addDependency(name, details, entries));
      return;
    }
    for (Yaml item : dependencies.items()) {
      if (item.has("name")) {
        addDependency(item.get("name").scalar().text(), item, entries);
      } else {
        entries.add(field("build-depends", item.scalar()));
      }
    }
  }

  private static void addDependency(String name, Yaml details, List<Outline> entries) {
    Words range = (details.has("version") ? details.get("version") : details).scalar();
    String operator = Version.parse(range.text()) == null ? " " : " == ";
    entries.add(field("build-depends", new Words(name + operator + range.text(), range.offset())));
    for (Yaml mixin : details.get("mixin").items()) {
      Words text = mixin.scalar();
      entries.add(field("mixins", new Words(name + " " + text.text(), text.offset())));
    }
  }

  /** Hpack also takes a module's name, or a module's name and a function's. */
  private static Words mainFile(Words main) {
    String text = main.text();
    String module =
        ModuleNames.isValid(text) ? text : text.substring(0, Math.max(text.lastIndexOf('.'), 0));
    boolean isFile = text.endsWith(".hs") || text.endsWith(".lhs") || !ModuleNames.isValid(module);
    return quoted(
        "main", isFile ? main : new Words(module.replace('.', '/') + ".hs", main.offset()));
  }

  /** A path is one item, whatever spaces it has. */
  private static Words quoted(String key, Words value) {
    boolean isPath = key.endsWith("-dirs") || key.equals("main");
    return isPath ? new Words('"' + value.text() + '"', value.offset() - 1) : value;
  }

  private static Words scalarOr(Yaml value, String fallback) {
    return value.scalar().text().isEmpty() ? new Words(fallback, 0) : value.scalar();
  }

  private static Outline field(String name, Words value) {
    return new Outline.Field(name, value.offset(), value);
  }

  private static Outline section(String name, Words arguments, List<Outline> entries) {
    return new Outline.Section(name, arguments.offset(), arguments, entries);
  }
}
