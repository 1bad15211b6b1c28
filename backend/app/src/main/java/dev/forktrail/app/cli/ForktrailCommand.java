package dev.forktrail.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.app.BuildInfo;
import dev.forktrail.app.failure.FailureLine;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The root command. Whatever fails below it ends as one line on standard error. */
@Command(
    name = "forktrail",
    description = "Warehouse asset tracking from RFID gates and Wi-Fi ranging.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = ForktrailCommand.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      DemoCommand.class,
      ServeCommand.class,
      EdgeCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      ResetPasswordCommand.class,
      ForgetTopicCommand.class,
      SimulateCommand.class,
      LocateCommand.class,
      ClassifyCommand.class,
      DecodeCommand.class
    })
public final class ForktrailCommand {
  private ForktrailCommand() {}

  /** Runs one command line and returns its exit code. */
  public static int run(String... args) {
    var out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, UTF_8)), true);
    var err = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.err, UTF_8)), true);
    var commandLine =
        new CommandLine(new ForktrailCommand())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((misuse, ignored) -> reportMisuse(misuse, err))
            .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err));
    try {
      if (args.length == 0) {
        commandLine.usage(err);
        return ExitCode.USAGE;
      }
      int exitCode = commandLine.execute(args);
      // A full disk or a closed pipe must not look like a whole result.
      boolean cutShort = out.checkError() || System.out.checkError();
      return exitCode == ExitCode.OK && cutShort
          ? report(new IOException("cannot write to standard output"), err)
          : exitCode;
    } catch (OutOfMemoryError exhausted) {
      return report(exhausted, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int reportMisuse(ParameterException misuse, PrintWriter err) {
    String command = misuse.getCommandLine().getCommandSpec().qualifiedName();
    err.println(FailureLine.of(misuse) + " (see '" + command + " --help')");
    return ExitCode.USAGE;
  }

  private static int report(Throwable failure, PrintWriter err) {
    err.println(FailureLine.of(failure));
    if (System.getenv("FORKTRAIL_DEBUG") != null) {
      failure.printStackTrace(err);
    }
    return ExitCode.SOFTWARE;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"forktrail " + BuildInfo.version()};
    }
  }
}
