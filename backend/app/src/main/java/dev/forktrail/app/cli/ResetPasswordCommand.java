package dev.forktrail.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.app.failure.StartFailure;
import dev.forktrail.app.server.DatabaseVisit;
import dev.forktrail.service.account.PasswordReset;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "reset-password",
    description =
        "Gives a user a chosen password, or prints a random one, and signs them out. The server may be running.")
final class ResetPasswordCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "USER", description = "The user's name.")
  String username = "";

  @Option(names = "--ask", description = "Ask for the password at the terminal.")
  boolean ask;

  @Option(names = "--stdin", description = "Take the password from standard input's first line.")
  boolean stdin;

  @Mixin DataOption data;

  @Override
  public Integer call() throws IOException {
    if (ask && stdin) {
      throw new ParameterException(spec.commandLine(), "Give --ask or --stdin, not both");
    }
    String password = ask ? typed() : stdin ? piped() : PasswordReset.randomPassword();
    PasswordReset reset = reset(password);
    if (!DatabaseVisit.run(data.folder, database -> reset.applyTo(username, database))) {
      throw new StartFailure("there is no user '" + username + "' who signs in with a password");
    }
    spec.commandLine().getOut().println(ask || stdin ? "The password is changed." : password);
    return 0;
  }

  private static PasswordReset reset(String password) {
    try {
      return new PasswordReset(password);
    } catch (IllegalArgumentException unfit) {
      throw new StartFailure(String.valueOf(unfit.getMessage()).toLowerCase(Locale.ROOT));
    }
  }

  private static String piped() throws IOException {
    String line = new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine();
    return line == null ? "" : line.replaceFirst("^\uFEFF", "");
  }

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17.
  private static String typed() {
    Console terminal = System.console();
    if (terminal == null) {
      throw new StartFailure("--ask needs a terminal; use --stdin");
    }
    char[] first = terminal.readPassword("New password: ");
    if (first == null || !Arrays.equals(first, terminal.readPassword("Again: "))) {
      throw new StartFailure("the two passwords differ");
    }
    return new String(first);
  }
}
