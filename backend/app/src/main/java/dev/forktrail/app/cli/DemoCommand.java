package dev.forktrail.app.cli;

import dev.forktrail.app.demo.DemoSignIn;
import dev.forktrail.app.demo.DemoWarehouse;
import dev.forktrail.app.failure.StartFailure;
import dev.forktrail.app.server.ClusterSettings;
import dev.forktrail.app.server.DataFolder;
import dev.forktrail.app.server.ListenAddress;
import dev.forktrail.app.server.Reach;
import dev.forktrail.app.server.Server;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "demo", description = "Runs the server with a simulated warehouse, the site demo.")
final class DemoCommand implements Callable<Integer> {
  private static final int MOST_HISTORY_MINUTES = 480;

  @Spec CommandSpec spec;
  @Mixin ServerOptions options;

  @Option(
      names = "--history",
      paramLabel = "MINUTES",
      description =
          "Minutes of simulated work that a new demo spreads over the last day (default: 12).")
  int historyMinutes = 12;

  @Override
  public Integer call() throws IOException {
    if (historyMinutes < 0 || historyMinutes > MOST_HISTORY_MINUTES) {
      throw new ParameterException(
          spec.commandLine(),
          "--history takes 0 to " + MOST_HISTORY_MINUTES + " minutes, not " + historyMinutes);
    }
    if (ClusterSettings.wanted()) {
      throw new StartFailure("the demo runs on one machine; unset FORKTRAIL_KAFKA");
    }
    PrintWriter out = spec.commandLine().getOut();
    ListenAddress address = options.freeAddress();
    Reach reach = Reach.withoutTls(System.getenv());
    try (DataFolder data = options.openDataFolder("demo")) {
      DemoSignIn signIn = DemoSignIn.choose(data);
      Server.setFirstAdminPassword(signIn.password());
      DemoWarehouse.muteReaders();
      Server.run(
          address,
          reach,
          data,
          () -> {
            signIn.establish(address.url());
            DemoWarehouse warehouse =
                DemoWarehouse.start(
                    address.url(),
                    signIn,
                    historyMinutes,
                    () ->
                        out.printf("Simulating the last day's work, once; --history 0 skips it%n"));
            out.printf(
                "Forktrail is ready at %s%n%s%nData folder: %s%n",
                address.url(), signIn.instruction(), data.path());
            return warehouse;
          });
    }
    return 0;
  }
}
