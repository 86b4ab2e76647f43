package dev.thrush.project.cabal;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.library.catalogue.Version;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A package as its file describes it, before its conditionals are resolved. */
public final class PackageDescription {
  private static final int FIELD_LIMIT = 10_000;

  private final List<Outline> outline;
  private final ProblemLog problems;
  private final String fallbackName;
  private final Map<String, Boolean> defaultFlags = new HashMap<>();
  private final List<String> automaticFlags = new ArrayList<>();

  /** A description that goes by {@code fallbackName} if it gives no name. */
  public PackageDescription(List<Outline> outline, String fallbackName, ProblemLog problems) {
    this.outline = outline;
    this.problems = problems;
    this.fallbackName = fallbackName;
    for (Outline entry : outline) {
      if (entry instanceof Outline.Section section && section.name().equals("flag")) {
        String flag = section.arguments().text().toLowerCase(Locale.ROOT);
        defaultFlags.put(flag, !field(section.entries(), "default").equalsIgnoreCase("false"));
        if (!field(section.entries(), "manual").equalsIgnoreCase("true")) {
          automaticFlags.add(flag);
        }
      }
    }
    new Validation(defaultFlags, problems).check(outline);
  }

  public String name() {
    String name = field(outline, "name");
    return Validation.isPackageName(name) ? name : fallbackName;
  }

  public Version version() {
    return requireNonNullElse(Version.parse(field(outline, "version")), Version.of(0));
  }

  /** Whether a {@code Setup.hs} or a configure script may generate modules. */
  public boolean hasCustomBuild() {
    String type = field(outline, "build-type");
    return !type.isEmpty() && !type.equalsIgnoreCase("Simple");
  }

  /** Whether parts of it could not be read, so that a list in it may be short. */
  public boolean isIncomplete() {
    return problems.hasErrors() || !field(outline, Hpack.INCOMPLETE).isEmpty();
  }

  public Map<String, Boolean> defaultFlags() {
    return Collections.unmodifiableMap(defaultFlags);
  }

  /** The flags that cabal may flip to satisfy dependencies. */
  public List<String> automaticFlags() {
    return Collections.unmodifiableList(automaticFlags);
  }

  public List<Target> targets(Conditions conditions) {
    Map<String, List<Outline.Field>> commons = new HashMap<>();
    List<Outline.Field> shared = new ArrayList<>();
    List<Target> targets = new ArrayList<>();
    for (Outline entry : outline) {
      // Before Cabal 1.2, a package had one list of dependencies for all its targets.
      if (entry instanceof Outline.Field field && field.name().equals("build-depends")) {
        shared.add(field);
      }
      if (!(entry instanceof Outline.Section section)) {
        continue;
      }
      Target.Kind kind = Target.Kind.ofSection(section.name());
      String name = section.arguments().text().replace("\"", "");
      if (section.name().equals("common")) {
        commons.put(name, fields(section, conditions, commons));
      } else if (kind != null) {
        List<Outline.Field> fields = fields(section, conditions, commons);
        fields.addAll(shared);
        targets.add(new Target(kind, name, fields, problems));
      }
    }
    return targets;
  }

  private List<Outline.Field> fields(
      Outline.Section section, Conditions conditions, Map<String, List<Outline.Field>> commons) {
    List<Outline.Field> fields = new ArrayList<>();
    for (Outline entry : conditions.select(section.entries(), problems)) {
      if (entry instanceof Outline.Field field && field.name().equals("import")) {
        for (Words stanza : field.value().items()) {
          fields.addAll(commons.getOrDefault(stanza.text(), List.of()));
          if (fields.size() > FIELD_LIMIT) {
            problems.error(
                stanza, "this import brings the section above " + FIELD_LIMIT + " fields");
            return new ArrayList<>();
          }
        }
      } else if (entry instanceof Outline.Field field) {
        fields.add(field);
      }
    }
    return fields;
  }

  static String field(List<Outline> entries, String name) {
    for (Outline entry : entries) {
      if (entry instanceof Outline.Field field && field.name().equals(name)) {
        return field.value().text().strip();
      }
    }
    return "";
  }
}
