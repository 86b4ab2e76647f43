package dev.thrush.project;

import static java.util.Objects.requireNonNull;

import dev.thrush.library.PackageRequest;
import dev.thrush.library.catalogue.Version;
import dev.thrush.project.cabal.Conditions;
import dev.thrush.project.cabal.Outline;
import dev.thrush.project.cabal.OutlineParser;
import dev.thrush.project.cabal.Platform;
import dev.thrush.project.cabal.ProblemLog;
import dev.thrush.project.cabal.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Reads {@code cabal.project}, the local files it imports, and its freeze and local files. */
final class CabalProjectReader {
  static final String FILE_NAME = "cabal.project";

  private final Path root;
  private final ProjectFiles files;
  private final Conditions conditions;
  private final Set<Path> seen = new HashSet<>();
  private final Set<Path> packageFolders = new LinkedHashSet<>();
  private final Map<String, Map<String, Boolean>> flags = new HashMap<>();
  private final Map<String, List<String>> ghcOptions = new HashMap<>();
  private @Nullable Version ghcVersion;

  private CabalProjectReader(Path root, ProjectFiles files, Version ghc) {
    this.root = root;
    this.files = files;
    this.conditions = new Conditions(ghc, Platform.current(), Map.of());
  }

  /** The project's settings; {@code ghc} is what its conditionals are tested against. */
  static ProjectSettings read(Path root, ProjectFiles files, Version ghc) {
    var reader = new CabalProjectReader(root, files, ghc);
    for (String suffix : List.of("", ".freeze", ".local")) {
      reader.readFile(root.resolve(FILE_NAME + suffix));
    }
    return new ProjectSettings(
        root,
        root.resolve(FILE_NAME),
        PackageRequest.Tool.CABAL,
        reader.ghcVersion,
        reader.packageFolders.isEmpty() ? List.of(root) : List.copyOf(reader.packageFolders),
        reader.flags,
        reader.ghcOptions);
  }

  private void readFile(Path file) {
    if (!seen.add(file) || !files.exists(file)) {
      return;
    }
    ProjectFiles.Opened opened = files.open(file);
    ProblemLog problems = opened.problems();
    for (Outline entry :
        conditions.select(OutlineParser.parse(opened.text(), problems), problems)) {
      switch (entry) {
        case Outline.Field field -> readField(field, opened);
        case Outline.Section section -> readSection(section, problems);
      }
    }
  }

  private void readField(Outline.Field field, ProjectFiles.Opened from) {
    switch (field.name()) {
      case "packages", "optional-packages" -> {
        for (Words location : field.value().items()) {
          if (!addPackages(location.text()) && field.name().equals("packages")) {
            from.problems().error(location, "there is no package at `" + location.text() + "`");
          }
        }
      }
      case "import" -> {
        String target = field.value().text().strip();
        Path imported = ProjectFiles.resolve(requireNonNull(from.file().getParent()), target);
        if (imported != null && !target.contains("://")) {
          readFile(imported);
        }
      }
      case "with-compiler" -> ghcVersion = ProjectSettings.versionOfCompiler(field.value().text());
      case "flags" -> setFlags(ProjectSettings.EVERY_PACKAGE, field.value().items());
      case "constraints" -> field.value().commaSeparated().forEach(this::readConstraint);
      default -> {
        // The other fields say how to build, and have no bearing on what the code means.
      }
    }
  }

  private void readSection(Outline.Section section, ProblemLog problems) {
    if (section.name().endsWith("packages")) {
      var name = new Words(section.name(), section.offset());
      problems.error(name, "the field `" + section.name() + "` needs a colon after it");
    }
    boolean forAll = section.name().equals("program-options");
    if (!forAll && !section.name().equals("package")) {
      return;
    }
    String subject = forAll ? ProjectSettings.EVERY_PACKAGE : section.arguments().text();
    for (Outline entry : section.entries()) {
      if (entry instanceof Outline.Field field && field.name().equals("flags")) {
        setFlags(subject, field.value().items());
      } else if (entry instanceof Outline.Field field && field.name().equals("ghc-options")) {
        List<String> options = ghcOptions.computeIfAbsent(subject, name -> new ArrayList<>());
        field.value().options().forEach(option -> options.add(option.text()));
      }
    }
  }

  private void readConstraint(Words constraint) {
    List<Words> words = constraint.options();
    if (words.size() > 1
        && "+-".indexOf(words.get(1).text().isEmpty() ? ' ' : words.get(1).text().charAt(0)) >= 0) {
      String subject = words.getFirst().text();
      setFlags(subject.substring(subject.indexOf('.') + 1), words.subList(1, words.size()));
    }
  }

  private void setFlags(String subject, List<Words> assignments) {
    for (Words assignment : assignments) {
      String text = assignment.text().toLowerCase(Locale.ROOT);
      boolean signed = text.startsWith("-") || text.startsWith("+");
      flags
          .computeIfAbsent(subject, name -> new HashMap<>())
          .put(signed ? text.substring(1) : text, !text.startsWith("-"));
    }
  }

  /** Adds the packages at a location, and says whether it leads anywhere. */
  private boolean addPackages(String location) {
    if (location.contains("://") || location.endsWith(".tar.gz")) {
      return true;
    }
    List<Path> matches = List.of(location.startsWith("/") ? requireNonNull(root.getRoot()) : root);
    for (String segment : location.split("/", -1)) {
      matches =
          matches.stream()
              .flatMap(folder -> matching(folder, segment).stream())
              .distinct()
              .toList();
    }
    for (Path match : matches) {
      packageFolders.add(Files.isDirectory(match) ? match : requireNonNull(match.getParent()));
    }
    return !matches.isEmpty();
  }

  private List<Path> matching(Path folder, String segment) {
    if (!segment.contains("*") && !segment.contains("{")) {
      Path exact = ProjectFiles.resolve(folder, segment);
      return exact != null && files.exists(exact) ? List.of(exact) : List.of();
    }
    try {
      PathMatcher glob = folder.getFileSystem().getPathMatcher("glob:" + segment);
      return files.list(folder).stream()
          .filter(entry -> glob.matches(entry.getFileName()) && !SourceFiles.isSkipped(entry))
          .filter(entry -> Files.isDirectory(entry) || entry.toString().endsWith(".cabal"))
          .toList();
    } catch (PatternSyntaxException malformed) {
      // Matching nothing, it is reported by the caller.
      return List.of();
    }
  }
}
