package dev.forktrail.app.cli;

import dev.forktrail.app.failure.StartFailure;
import dev.forktrail.app.server.DatabaseVisit;
import dev.forktrail.service.account.PasswordReset;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "reset-password",
    description = "Gives a user a new random password and prints it. The server may be running.")
final class ResetPasswordCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "USER", description = "The user's name.")
  String username = "";

  @Mixin DataOption data;

  @Override
  public Integer call() throws IOException {
    String password =
        DatabaseVisit.run(data.folder, database -> PasswordReset.of(username, database))
            .orElseThrow(() -> new StartFailure("there is no user '" + username + "'"));
    spec.commandLine().getOut().println(password);
    return 0;
  }
}
