package dev.thrush.fuzz;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.thrush.library.catalogue.Version;
import dev.thrush.project.cabal.Conditions;
import dev.thrush.project.cabal.Hpack;
import dev.thrush.project.cabal.Outline;
import dev.thrush.project.cabal.OutlineParser;
import dev.thrush.project.cabal.PackageDescription;
import dev.thrush.project.cabal.Platform;
import dev.thrush.project.cabal.ProblemLog;
import dev.thrush.project.cabal.Target;
import dev.thrush.report.Diagnostic;
import dev.thrush.source.Span;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Fuzzes the readers of package descriptions: each input is read as a cabal file and as
 * package.yaml.
 */
public final class CabalTarget {
  private CabalTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = new String(input, StandardCharsets.UTF_8);
    var problems = new ProblemLog(text.length());
    read(OutlineParser.parse(text, problems), problems);
    read(Hpack.outline(text, "folder", problems), problems);
    for (Diagnostic problem : problems.diagnostics()) {
      Span span = problem.span();
      assertTrue(
          0 <= span.start() && span.start() <= span.end() && span.end() <= text.length(),
          "a problem is outside the text");
    }
  }

  private static void read(List<Outline> outline, ProblemLog problems) {
    var description = new PackageDescription(outline, "fallback", problems);
    description.version();
    description.automaticFlags();
    for (Target target :
        description.targets(
            new Conditions(
                requireNonNull(Version.parse("9.6.6")),
                Platform.current(),
                description.defaultFlags()))) {
      target.isBuildable();
      target.sourceFolders();
      target.includeFolders();
      target.mainFiles();
      target.exposedModules();
      target.reexports();
      target.dependencies();
      target.mixins();
      target.edition();
      target.extensions();
      target.ghcOptions();
      target.cppOptions();
    }
  }
}
