package dev.thrush.project;

import dev.thrush.library.PackageRequest;
import dev.thrush.library.catalogue.Version;
import dev.thrush.project.cabal.Words;
import dev.thrush.project.cabal.Yaml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads {@code stack.yaml}. Its snapshot is on the network, and so is not read. */
final class StackProjectReader {
  static final String FILE_NAME = "stack.yaml";

  private StackProjectReader() {}

  static ProjectSettings read(Path root, ProjectFiles files) {
    ProjectFiles.Opened opened = files.open(root.resolve(FILE_NAME));
    Yaml settings = Yaml.parse(opened.text(), opened.problems());
    List<Path> folders = new ArrayList<>(settings.has("packages") ? List.of() : List.of(root));
    for (Yaml item : settings.get("packages").items()) {
      Words location = item.scalar();
      Path folder = ProjectFiles.resolve(root, location.text());
      if (folder != null && files.exists(folder)) {
        folders.add(folder);
      } else {
        opened.problems().error(location, "there is no package at `" + location.text() + "`");
      }
    }
    for (Yaml item : settings.get("extra-deps").items()) {
      String location = item.scalar().text();
      Path folder = location.contains("/") ? ProjectFiles.resolve(root, location) : null;
      if (folder != null && files.exists(folder)) {
        folders.add(folder);
      }
    }
    Version ghc =
        Stream.of("compiler", "snapshot", "resolver")
            .map(key -> ProjectSettings.versionOfCompiler(settings.get(key).scalar().text()))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    return new ProjectSettings(
        root,
        opened.file(),
        PackageRequest.Tool.STACK,
        ghc,
        folders,
        flags(settings.get("flags")),
        ghcOptions(settings.get("ghc-options")));
  }

  private static Map<String, Map<String, Boolean>> flags(Yaml byPackage) {
    Map<String, Map<String, Boolean>> flags = new HashMap<>();
    byPackage
        .mapping()
        .forEach((subject, assignments) -> {
          Map<String, Boolean> own = flags.computeIfAbsent(subject, name -> new HashMap<>());
          assignments
              .mapping()
              .forEach(
                  (flag, value) -> own.put(flag.toLowerCase(Locale.ROOT), value.scalar().isTrue()));
        });
    return flags;
  }

  /** The keys {@code $locals}, {@code $targets} and {@code $everything} all cover the workspace. */
  private static Map<String, List<String>> ghcOptions(Yaml byPackage) {
    Map<String, List<String>> options = new HashMap<>();
    byPackage
        .mapping()
        .forEach((subject, line) -> {
          String key = subject.startsWith("$") ? ProjectSettings.EVERY_PACKAGE : subject;
          List<String> own = options.computeIfAbsent(key, name -> new ArrayList<>());
          line.scalar().options().forEach(option -> own.add(option.text()));
        });
    return options;
  }
}
