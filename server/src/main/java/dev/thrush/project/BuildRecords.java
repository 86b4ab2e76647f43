package dev.thrush.project;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.thrush.library.PackageRequest;
import dev.thrush.library.catalogue.Version;
import dev.thrush.project.cabal.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What earlier builds have left behind about the compiler, packages and flags that they chose. */
final class BuildRecords {
  private static final String ENVIRONMENT_PREFIX = ".ghc.environment.";

  private final ProjectFiles files;
  private final List<Path> databases = new ArrayList<>();
  private final Set<String> plannedIds = new HashSet<>();
  private final Map<String, Map<String, Boolean>> flags = new HashMap<>();
  private @Nullable Version ghcVersion;

  private BuildRecords(ProjectFiles files) {
    this.files = files;
  }

  static BuildRecords of(ProjectSettings project, ProjectFiles files) {
    var records = new BuildRecords(files);
    if (project.tool() == PackageRequest.Tool.STACK) {
      records.readStackWork(project.root().resolve(".stack-work/install"));
    } else {
      records.readEnvironmentIn(project.root());
      records.readPlan(project.root().resolve("dist-newstyle/cache/plan.json"));
    }
    return records;
  }

  /** GHC looks for an environment file in a folder and in those above it. */
  static BuildRecords around(Path folder, ProjectFiles files) {
    var records = new BuildRecords(files);
    Path current = folder;
    while (current != null && !records.readEnvironmentIn(current)) {
      current = current.getParent();
    }
    return records;
  }

  /** The request for a project's packages; a version that the project names comes first. */
  PackageRequest request(PackageRequest.Tool tool, @Nullable Version named, Set<String> local) {
    return new PackageRequest(
        tool, named != null ? named : ghcVersion, databases, plannedIds, local);
  }

  Map<String, Boolean> flagsOf(String packageName) {
    return flags.getOrDefault(packageName, Map.of());
  }

  private boolean readEnvironmentIn(Path folder) {
    for (Path file : files.list(folder).reversed()) {
      String name = ProjectFiles.nameOf(file);
      if (name.startsWith(ENVIRONMENT_PREFIX)) {
        ghcVersion = Version.parse(name.substring(name.lastIndexOf('-') + 1));
        files.read(file).text().lines().forEach(line -> readDirective(line.strip(), folder));
        return true;
      }
    }
    return false;
  }

  private void readDirective(String line, Path folder) {
    String argument = line.substring(line.indexOf(' ') + 1).strip();
    if (line.startsWith("package-id ")) {
      plannedIds.add(argument);
    } else if (line.startsWith("package-db ")) {
      databases.addAll(ProjectFiles.resolve(folder, List.of(argument)));
    }
  }

  /** Takes the newest of the databases at PLATFORM/HASH/GHC/pkgdb. */
  private void readStackWork(Path installed) {
    Stream.of(installed)
        .flatMap(folder -> files.list(folder).stream())
        .flatMap(platform -> files.list(platform).stream())
        .flatMap(hash -> files.list(hash).stream())
        .max(Comparator.comparingLong(folder -> folder.resolve("pkgdb").toFile().lastModified()))
        .ifPresent(folder -> {
          ghcVersion = Version.parse(ProjectFiles.nameOf(folder));
          databases.add(folder.resolve("pkgdb"));
        });
  }

  private void readPlan(Path file) {
    if (!files.exists(file)) {
      return;
    }
    ProjectFiles.Opened opened = files.open(file);
    try {
      if (JsonParser.parseString(opened.text()) instanceof JsonObject plan) {
        ghcVersion = ProjectSettings.versionOfCompiler(string(plan, "compiler-id"));
        JsonElement units = plan.get("install-plan");
        if (units != null && units.isJsonArray()) {
          units.getAsJsonArray().forEach(this::readPlannedUnit);
        }
      }
    } catch (JsonParseException problem) {
      opened
          .problems()
          .warning(new Words("", 0), "this build plan is not valid JSON, so Thrush ignores it");
    }
  }

  private void readPlannedUnit(JsonElement element) {
    if (!(element instanceof JsonObject unit)) {
      return;
    }
    plannedIds.add(string(unit, "id"));
    if (string(unit, "style").equals("local") && unit.get("flags") instanceof JsonObject chosen) {
      Map<String, Boolean> own = new HashMap<>();
      chosen
          .keySet()
          .forEach(
              flag -> own.put(flag.toLowerCase(Locale.ROOT), string(chosen, flag).equals("true")));
      flags.put(string(unit, "pkg-name"), own);
    }
  }

  private static String string(JsonObject object, String key) {
    JsonElement value = object.get(key);
    return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
  }
}
