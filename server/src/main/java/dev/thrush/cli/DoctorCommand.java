package dev.thrush.cli;

import dev.thrush.project.Doctor;
import dev.thrush.project.SourceFiles;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** {@code thrush doctor}. */
@CommandLine.Command(
    name = "doctor",
    description =
        "Shows the project, language, GHC and packages that Thrush finds, and what is missing.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:the report was printed", "2:bad usage"})
final class DoctorCommand implements Callable<Integer> {
  private final Terminal terminal;

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A Haskell file, or a folder; by default the current one.")
  String path = ".";

  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  DoctorCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Path subject = SourceFiles.realPath(terminal.folder().resolve(path));
    if (!Files.exists(subject)) {
      terminal.errors().println("thrush: " + path + " does not exist");
      return Main.USAGE;
    }
    PrintWriter output = terminal.newWriter();
    output.print(Doctor.report(subject, terminal.environment()));
    output.flush();
    return 0;
  }
}
