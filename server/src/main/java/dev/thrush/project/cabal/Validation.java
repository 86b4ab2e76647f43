package dev.thrush.project.cabal;

import dev.thrush.library.catalogue.Version;
import dev.thrush.syntax.Edition;
import dev.thrush.syntax.Language;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds what cabal would refuse or ignore in a description, in every branch of it. */
final class Validation {
  private static final Set<String> OTHER_SECTIONS =
      Set.of("flag", "source-repository", "custom-setup");
  private static final Set<String> TARGET_FIELDS =
      Set.of(
          ("asm-options asm-sources autogen-includes autogen-modules build-depends"
                  + " build-tool-depends build-tools buildable c-sources cc-options cmm-options"
                  + " cmm-sources code-generators cpp-options cxx-options cxx-sources"
                  + " default-extensions default-language exposed exposed-modules extensions"
                  + " extra-bundled-libraries extra-dynamic-library-flavours extra-framework-dirs"
                  + " extra-ghci-libraries extra-lib-dirs extra-lib-dirs-static extra-libraries"
                  + " extra-libraries-static extra-library-flavours frameworks hs-source-dir"
                  + " hs-source-dirs import include-dirs includes install-includes js-sources"
                  + " lib-version-info lib-version-linux main-is mixins mod-def-file options"
                  + " other-extensions other-languages other-modules pkgconfig-depends"
                  + " reexported-modules scope signatures test-module type virtual-modules"
                  + " visibility")
              .split(" "));

  private final Conditions conditions;
  private final ProblemLog problems;
  private final Set<String> commons = new HashSet<>();

  Validation(Map<String, Boolean> flags, ProblemLog problems) {
    this.conditions = new Conditions(Version.of(0), new Platform("", ""), flags);
    this.problems = problems;
  }

  static boolean isPackageName(String name) {
    for (int index = 0; index < name.length(); index++) {
      if (!Character.isLetterOrDigit(name.charAt(index)) && name.charAt(index) != '-') {
        return false;
      }
    }
    return !name.isEmpty();
  }

  void check(List<Outline> outline) {
    for (String required : List.of("name", "version")) {
      if (PackageDescription.field(outline, required).isEmpty()) {
        problems.error(new Words("", 0), "the package has no `" + required + "` field");
      }
    }
    for (Outline entry : outline) {
      switch (entry) {
        case Outline.Field field -> checkPackageField(field);
        case Outline.Section section -> checkSection(section);
      }
    }
  }

  private void checkPackageField(Outline.Field field) {
    Words value = field.value().trimmed();
    if (value.text().isEmpty()) {
      return;
    }
    if (field.name().equals("version") && Version.parse(value.text().split("-", -1)[0]) == null) {
      problems.error(value, "`" + value.text() + "` is not a version, such as `0.1.0`");
    } else if (field.name().equals("name") && !isPackageName(value.text())) {
      problems.error(value, "a package's name has only letters, digits and hyphens");
    }
  }

  private void checkSection(Outline.Section section) {
    Target.Kind kind = Target.Kind.ofSection(section.name());
    if (kind == null && !section.name().equals("common")) {
      if (!OTHER_SECTIONS.contains(section.name())) {
        unknownSection(section);
      }
      return;
    }
    if (kind != Target.Kind.LIBRARY && section.arguments().text().isEmpty()) {
      problems.error(nameOf(section), "this `" + section.name() + "` needs a name");
    }
    checkEntries(section.entries());
    if (kind == null) {
      commons.add(section.arguments().text());
    }
  }

  private void checkEntries(List<Outline> entries) {
    boolean afterBranch = false;
    for (Outline entry : entries) {
      switch (entry) {
        case Outline.Field field -> checkField(field);
        case Outline.Section section when !Conditions.isBranch(section) -> unknownSection(section);
        case Outline.Section branch -> {
          if (!afterBranch && !branch.name().equals("if")) {
            problems.error(nameOf(branch), "this `" + branch.name() + "` follows no `if`");
          }
          if (!branch.name().equals("else")) {
            conditions.hold(branch.arguments(), problems);
          }
          checkEntries(branch.entries());
        }
      }
      afterBranch = entry.name().equals("if") || entry.name().equals("elif");
    }
  }

  private void checkField(Outline.Field field) {
    switch (field.name()) {
      case "build-depends" -> Dependency.parse(field.value(), problems);
      case "mixins" -> Mixin.parse(field.value(), problems);
      case "import",
          "default-language",
          "default-extensions",
          "exposed-modules",
          "other-modules" -> {
        for (Words item : field.value().items()) {
          checkItem(field.name(), item);
        }
      }
      default -> {
        String name = field.name();
        if (!TARGET_FIELDS.contains(name) && !name.startsWith("x-") && !name.endsWith("-options")) {
          problems.warning(nameOf(field), "cabal has no field `" + name + "` here, and ignores it");
        }
      }
    }
  }

  private void checkItem(String field, Words item) {
    String text = item.text();
    if (field.equals("import") && !commons.contains(text)) {
      problems.error(item, "no `common " + text + "` stanza comes before this import");
    } else if (field.equals("default-language") && Edition.named(text) == null) {
      problems.error(item, "`" + text + "` is not Haskell98, Haskell2010, GHC2021 or GHC2024");
    } else if (field.equals("default-extensions") && !Language.isKnown(text)) {
      problems.warning(item, "`" + text + "` is not a language extension that Thrush knows");
    } else if (field.endsWith("-modules") && !ModuleNames.isValid(text)) {
      problems.error(item, "`" + text + "` is not a module's name, such as `Data.Tree`");
    }
  }

  private void unknownSection(Outline.Section section) {
    if (TARGET_FIELDS.contains(section.name())) {
      problems.error(nameOf(section), "the field `" + section.name() + "` needs a colon after it");
    } else if (Target.Kind.ofSection(section.name()) != null) {
      problems.error(nameOf(section), "this `" + section.name() + "` must not be indented");
    } else {
      problems.error(
          nameOf(section),
          "this is not a section, nor a field with a colon; a value that goes on needs more"
              + " indentation");
    }
  }

  private static Words nameOf(Outline entry) {
    return new Words(entry.name(), entry.offset());
  }
}
