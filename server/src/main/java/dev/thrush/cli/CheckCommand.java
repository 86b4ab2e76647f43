package dev.thrush.cli;

import dev.thrush.analysis.Faults;
import dev.thrush.analysis.FileFindings;
import dev.thrush.analysis.Finding;
import dev.thrush.analysis.ModuleView;
import dev.thrush.analysis.Snapshot;
import dev.thrush.analysis.Workspace;
import dev.thrush.ide.Document;
import dev.thrush.ide.fix.Fix;
import dev.thrush.ide.fix.Repairs;
import dev.thrush.library.IndexListener;
import dev.thrush.library.LibraryStore;
import dev.thrush.report.Severity;
import dev.thrush.syntax.Language;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code thrush check}. */
@CommandLine.Command(
    name = "check",
    description = "Checks Haskell files, and all such files under folders.",
    sortOptions = false,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:no error", "1:errors", "2:bad usage or unreadable input"})
final class CheckCommand implements Callable<Integer> {
  /** Each fix is tried before it is shown, so only the first errors of a run get any. */
  private static final int ERRORS_WITH_FIXES = 10;

  private static final int FIXES_SHOWN = 2;
  private static final Duration TIME_FOR_FIXES = Duration.ofMillis(500);

  private final Terminal terminal;
  private final List<String> ghcOptions = new ArrayList<>();

  @CommandLine.Parameters(arity = "1..*", paramLabel = "PATH", description = "Files and folders.")
  List<String> paths;

  @CommandLine.Option(
      names = "-W",
      paramLabel = "FLAG",
      description = "A warning flag of GHC's: -Wall, -Wno-name-shadowing, -Werror.")
  List<String> warnings = new ArrayList<>();

  @CommandLine.Option(names = "-w", description = "Turn off all warnings that -W does not name.")
  boolean quiet;

  @CommandLine.Option(
      names = "-X",
      paramLabel = "EXTENSION",
      description = "A language extension or edition: -XGADTs, -XHaskell2010.")
  List<String> extensions = new ArrayList<>();

  @CommandLine.Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), or json for one object a line.")
  Format format = Format.TEXT;

  @CommandLine.Option(
      names = {"--color", "--colour"},
      paramLabel = "WHEN",
      description = "auto (the default), always or never.")
  Colour colour = Colour.AUTO;

  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  enum Format {
    TEXT,
    JSON
  }

  enum Colour {
    AUTO,
    ALWAYS,
    NEVER
  }

  CheckCommand(Terminal terminal, List<String> paths) {
    this.terminal = terminal;
    this.paths = new ArrayList<>(paths);
  }

  @Override
  public Integer call() {
    if (!readOptions()) {
      return Main.USAGE;
    }
    var inputs = new CheckInputs(terminal, paths);
    IndexListener progress = new TerminalProgress(terminal);
    try (LibraryStore store = LibraryStore.waiting(terminal.environment(), progress)) {
      var workspace = new Workspace(store);
      workspace.useOptions(ghcOptions);
      Snapshot snapshot = workspace.snapshot();
      List<FileFindings> results = new ArrayList<>(snapshot.findings(inputs.files()));
      for (Path description : snapshot.faultyProjectFiles()) {
        if (!inputs.files().contains(description)) {
          results.addFirst(snapshot.findings(description));
        }
      }
      inputs.reportUnreadable(snapshot);
      boolean errors = print(results, inputs, snapshot);
      return inputs.areFaulty() ? Main.USAGE : errors ? 1 : 0;
    }
  }

  private boolean readOptions() {
    if (quiet) {
      ghcOptions.add("-w");
    }
    for (String warning : warnings) {
      ghcOptions.add("-W" + warning);
    }
    for (String extension : extensions) {
      if (!Language.isKnown(extension)) {
        terminal.errors().println("thrush: `" + extension + "` is not a language extension");
        return false;
      }
      ghcOptions.add("-X" + extension);
    }
    return true;
  }

  /** Prints the findings, and says whether any is an error. */
  private boolean print(List<FileFindings> results, CheckInputs inputs, Snapshot snapshot) {
    PrintWriter output = terminal.newWriter();
    boolean coloured = colour == Colour.ALWAYS || (colour == Colour.AUTO && terminal.showsColour());
    var text = new CaretReport(coloured ? Palette.ANSI : Palette.PLAIN);
    int errors = 0;
    int warned = 0;
    for (FileFindings result : results) {
      String name = inputs.nameOf(result.file());
      for (Finding finding : result.findings()) {
        errors += finding.isError() ? 1 : 0;
        warned += finding.severity() == Severity.WARNING ? 1 : 0;
        boolean withFixes =
            format == Format.TEXT && finding.isError() && errors <= ERRORS_WITH_FIXES;
        List<String> fixes = withFixes ? fixesOf(snapshot.view(result.file()), finding) : List.of();
        output.print(
            format == Format.JSON
                ? JsonReport.render(name, result.text(), finding)
                : text.render(name, result.text(), finding, fixes));
        output.print('\n');
      }
    }
    output.flush();
    if (format == Format.TEXT && !inputs.files().isEmpty()) {
      String files = count(inputs.files().size(), "file");
      terminal
          .errors()
          .println(
              "Checked " + files + ": " + count(errors, "error") + ", " + count(warned, "warning"));
    }
    return errors > 0;
  }

  /** The titles of the best fixes. The view may have newer trees than the finding was made from. */
  private static List<String> fixesOf(@Nullable ModuleView view, Finding finding) {
    if (view == null) {
      return List.of();
    }
    for (Finding same : view.diagnostics()) {
      if (same.range().equals(finding.range())
          && same.diagnostic().message().equals(finding.diagnostic().message())) {
        try {
          List<Fix> fixes = Repairs.of(new Document(view), same, TIME_FOR_FIXES);
          return fixes.stream().limit(FIXES_SHOWN).map(Fix::title).toList();
        } catch (RuntimeException | StackOverflowError failure) {
          Faults.log("finding fixes in " + view.path(), failure);
        }
      }
    }
    return List.of();
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
