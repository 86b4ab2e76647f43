package dev.thrush.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine;

/** The root of the command line. */
@CommandLine.Command(
    name = "thrush",
    mixinStandardHelpOptions = true,
    description = "A Haskell language server and checker that needs no GHC and no build.",
    footer = {
      "",
      "THRUSH_GHC names the GHC to read libraries from, or is `none` for the bundled",
      "ones alone. Unset, it is the project's GHC or the one on PATH, if any."
    })
final class ThrushCommand {
  private ThrushCommand() {}

  static int execute(List<String> arguments, Terminal terminal) {
    var commandLine = new CommandLine(new ThrushCommand());
    commandLine.addSubcommand(new CheckCommand(terminal, List.of()));
    commandLine.addSubcommand(new LspCommand(terminal));
    commandLine.addSubcommand(new DoctorCommand(terminal));
    commandLine.addSubcommand(new IndexCommand(terminal));
    commandLine.getCommandSpec().version("thrush " + Version.current());
    PrintWriter output = terminal.newWriter();
    commandLine
        .setOut(output)
        .setErr(new PrintWriter(terminal.errors(), true, StandardCharsets.UTF_8))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false);
    int status = commandLine.execute(arguments.toArray(String[]::new));
    output.flush();
    return status;
  }
}
