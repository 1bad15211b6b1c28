package dev.forktrail.app.cli;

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
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    description = "Runs the server, on embedded PostgreSQL unless FORKTRAIL_DB_URL is set.")
final class ServeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin ServerOptions options;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    ListenAddress address = options.freeAddress();
    Reach reach = Reach.of(System.getenv());
    try (DataFolder data = options.openDataFolder("server")) {
      Server.run(
          address,
          reach,
          data,
          () -> {
            out.println("Forktrail is ready at " + address.url(reach.usesTls()));
            out.println("Data folder: " + data.path());
            return () -> {};
          });
    }
    return 0;
  }
}
