package dev.thrush.project;

import static java.util.Objects.requireNonNullElse;

import dev.thrush.library.IndexListener;
import dev.thrush.library.Libraries;
import dev.thrush.library.LibraryStore;
import dev.thrush.library.catalogue.LibraryPackage;
import dev.thrush.library.catalogue.Version;
import dev.thrush.library.installed.Installation;
import dev.thrush.source.SourceText;
import dev.thrush.syntax.Extension;
import dev.thrush.syntax.Language;
import dev.thrush.syntax.ParsedModule;
import dev.thrush.syntax.tree.Import;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A report, in plain text, on what Thrush finds for a file or a folder. */
public final class Doctor implements IndexListener {
  private final StringBuilder out = new StringBuilder();
  private final Set<String> advice = new LinkedHashSet<>();
  private final Map<String, String> environment;

  private Doctor(Map<String, String> environment) {
    this.environment = environment;
  }

  /** The report on a real path. It asks GHC about itself if need be, and indexes nothing. */
  public static String report(Path subject, Map<String, String> environment) {
    var doctor = new Doctor(environment);
    try (LibraryStore store = LibraryStore.waiting(environment, doctor)) {
      doctor.examine(subject, new Projects(store));
    }
    return doctor.out.toString();
  }

  @Override
  public void failed(String message) {
    advice.add(message);
  }

  private void examine(Path subject, Projects projects) {
    boolean isFolder = Files.isDirectory(subject);
    Path file = isFolder ? subject.resolve("Main.hs") : subject;
    List<Component> components = isFolder ? projects.componentsAround(subject) : List.of();
    if (components.isEmpty()) {
      components = List.of(projects.componentOf(file));
    }
    row(isFolder ? "Folder" : "File", subject.toString());
    describeCompiler(components.getFirst().libraries());
    for (Component component : components) {
      out.append('\n');
      describe(component, file);
    }
    if (!isFolder && SourceFiles.isHaskell(file)) {
      examineImports(components.getFirst(), file);
    }
    for (ProjectProblem problem : projects.problems()) {
      int line = problem.text().lineOf(problem.diagnostic().span().start()) + 1;
      advice.add(problem.file() + ":" + line + ": " + problem.diagnostic().message());
    }
    out.append(advice.isEmpty() ? "\nNothing is missing.\n" : "\nTo look into:\n");
    advice.forEach(line -> out.append("- ").append(line).append('\n'));
  }

  private void describeCompiler(Libraries libraries) {
    Installation installation = libraries.installation();
    if (installation == null) {
      String why =
          "none".equals(environment.get("THRUSH_GHC")) ? "none, as THRUSH_GHC asks" : "none in use";
      row("GHC", why + "; the libraries bundled from GHC " + libraries.ghcVersion() + " answer");
      return;
    }
    row("GHC", installation.toolchain().version() + " at " + installation.toolchain().program());
    rows("Databases", installation.databases());
  }

  private void describe(Component component, Path file) {
    row(
        "Component",
        requireNonNullElse(
            component.title(), "none; the file sees the modules near it and every package"));
    rows("From", component.describedBy());
    rows("Sources", component.sourceFolders());
    row("Language", describe(component.parseOptions(file, List.of()).language()));
    if (!component.ghcOptions().isEmpty()) {
      row("Options", String.join(" ", component.ghcOptions()));
    }
    rows(
        "Packages",
        component.dependencies().stream().map(each -> describe(each, component)).toList());
    Version wanted = component.wantedGhc();
    if (wanted != null && !wanted.equals(component.libraries().ghcVersion())) {
      advice.add(
          "The project is built with GHC %s, which was not found. Install it (`ghcup install ghc %s`), or set THRUSH_GHC."
              .formatted(wanted, wanted));
    }
  }

  private static String describe(Language language) {
    Language plain = Language.of(language.edition());
    StringBuilder text = new StringBuilder(language.edition().ghcName());
    for (Extension extension : Extension.values()) {
      if (language.has(extension) != plain.has(extension)) {
        text.append(language.has(extension) ? ", " : ", No").append(extension.ghcName());
      }
    }
    return text.toString();
  }

  private String describe(Provider provider, Component component) {
    return switch (provider) {
      case Provider.Local local -> local.name() + ": in the workspace, at " + local.folder();
      case Provider.Library library when library.fits() ->
          library.found() + ": " + state(library.found(), component);
      case Provider.Library library -> {
        advice.add(
            "The project does not allow `%s`, which stands in for the version it needs. %s"
                .formatted(library.found(), remedy(component)));
        yield library.found()
            + ": "
            + state(library.found(), component)
            + ", outside the project's bounds";
      }
      case Provider.Absent absent -> {
        advice.add(
            "`%s` is missing, so code that uses it is unchecked. %s"
                .formatted(absent.name(), remedy(component)));
        yield absent.name()
            + ": missing"
            + (absent.unsuitable() == null
                ? ""
                : "; " + absent.unsuitable() + " is outside the project's bounds");
      }
    };
  }

  private static String state(LibraryPackage found, Component component) {
    Installation installation = component.libraries().installation();
    if (installation == null || found.origin() == LibraryPackage.Origin.BUNDLED) {
      return "bundled";
    }
    return found.hasModules() && installation.cachedPack(found) == null
        ? "installed, to be indexed on first use"
        : "installed";
  }

  private static String remedy(Component component) {
    String command =
        component.usesStack()
            ? "stack build --only-dependencies --test"
            : "cabal build all --only-dependencies --enable-tests";
    return (component.libraries().installation() == null ? "Install GHC, then run `" : "Run `")
        + command
        + "`.";
  }

  /** Finding an installed module would index its package, so only the others are looked for. */
  private void examineImports(Component component, Path file) {
    ParsedModule parsed;
    try {
      SourceText text = SourceText.of(SourceFiles.read(file).text());
      parsed = ParsedModule.parse(text, component.parseOptions(file, List.of()));
    } catch (IOException problem) {
      advice.add("The file cannot be read: " + problem.getMessage());
      return;
    }
    for (Import each : parsed.header().imports()) {
      String module = each.module().text();
      if (component.importsFromPackage(module)) {
        continue;
      }
      switch (component.locate(module, each.packageName(), Files::isRegularFile)) {
        case ModuleLocation.Unknown unknown -> advice.add(unknown.reason());
        case ModuleLocation.Missing missing -> advice.add(missing.message());
        case ModuleLocation.Source source -> row("Imports", module + " from " + source.file());
        case ModuleLocation.Library library ->
            row("Imports", module + " from " + library.exports().module().unit());
      }
    }
  }

  private void rows(String heading, List<?> values) {
    for (int index = 0; index < values.size(); index++) {
      row(index == 0 ? heading : "", values.get(index).toString());
    }
  }

  private void row(String heading, String value) {
    out.append("%-11s%s".formatted(heading, value)).append('\n');
  }
}
