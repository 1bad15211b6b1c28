package dev.forktrail.app.cli;

import dev.forktrail.app.edge.Agent;
import dev.forktrail.app.edge.AgentOptions;
import dev.forktrail.app.edge.ConsoleLog;
import dev.forktrail.app.edge.Probes;
import dev.forktrail.app.server.DataFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "edge",
    description =
        "Runs a site's readers at the warehouse, and forwards their data to the server."
            + " FORKTRAIL_EDGE_TOKEN holds the site's token.")
final class EdgeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--server",
      required = true,
      paramLabel = "URL",
      description = "Such as https://forktrail.example.com.")
  String server = "";

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The agent's own folder. Default: forktrail/ in the user's application data.")
  Path data = DataFolder.defaultPath("edge");

  @Option(
      names = "--allow-http",
      description = "Lets the token and the reads go unencrypted to another machine.")
  boolean allowHttp;

  @Option(
      names = "--health-port",
      paramLabel = "N",
      description = "Serves /q/health/live and /q/health/ready on this port.")
  @Nullable Integer healthPort;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address of the health port. Default: ${DEFAULT-VALUE}.")
  String host = "127.0.0.1";

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    var settings = AgentOptions.of(server, allowHttp, System.getenv());
    var stop = new CountDownLatch(1);
    var stopped = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> holdExit(stop, stopped)));
    ConsoleLog.install();
    try (Probes probes = Probes.at(host, healthPort);
        DataFolder folder = DataFolder.open(data)) {
      Agent.run(
          settings,
          folder.path(),
          stop,
          site -> {
            probes.ready();
            out.println("Forktrail's edge agent is ready for site " + site);
            out.println("Data folder: " + folder.path());
          });
    } finally {
      stopped.countDown();
    }
    return 0;
  }

  private static void holdExit(CountDownLatch stop, CountDownLatch stopped) {
    stop.countDown();
    try {
      var unused = stopped.await(25, TimeUnit.SECONDS);
    } catch (InterruptedException impatient) {
      Thread.currentThread().interrupt();
    }
  }
}
