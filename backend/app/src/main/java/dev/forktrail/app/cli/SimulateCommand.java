package dev.forktrail.app.cli;

import dev.forktrail.simulator.PracticeSite;
import dev.forktrail.simulator.Recording;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.Simulation;
import dev.forktrail.simulator.SimulationException;
import dev.forktrail.simulator.SimulationOptions;
import dev.forktrail.simulator.radio.Band;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the simulator alone. */
@Command(
    name = "simulate",
    description = {
      "Runs a simulated warehouse against a server, or writes it as a recording.",
      "The password comes from FORKTRAIL_PASSWORD, or else FORKTRAIL_ADMIN_PASSWORD."
    },
    showDefaultValues = true,
    sortOptions = false)
public final class SimulateCommand implements Callable<Integer> {
  private static final Duration TIME_TO_REST = Duration.ofMinutes(5);

  @Spec private CommandSpec spec;

  @Option(names = "--server", paramLabel = "URL", description = "A server on this machine.")
  private @Nullable URI server;

  @Option(names = "--record", paramLabel = "DIR", description = "Writes a recording instead.")
  private @Nullable Path recording;

  @Option(
      names = "--duration",
      paramLabel = "S",
      description = "Seconds of work, after which the forklifts come to rest.")
  private @Nullable Integer durationS;

  @Option(names = "--site", paramLabel = "ID", description = "The site to create or replace.")
  private String site = "demo";

  @Option(names = "--user", paramLabel = "NAME", description = "An admin of the server.")
  private String user = "admin";

  @Option(names = "--seed", paramLabel = "N", description = "Seeds traffic and radio.")
  private long seed = Scenario.DEFAULT.seed();

  @Option(names = "--forklifts", paramLabel = "N", description = "The size of the fleet.")
  private int forklifts = Scenario.DEFAULT.forklifts();

  @Option(names = "--gates", paramLabel = "N", description = "Gates, each with its reader.")
  private int gates = Scenario.DEFAULT.gates();

  @Option(names = "--band", paramLabel = "ETSI|FCC", description = "The readers' region.")
  private Band band = Scenario.DEFAULT.band();

  @Option(names = "--manoeuvres", description = "Records staged trips at the gates, no phones.")
  private boolean manoeuvres;

  @Option(names = "--truth", paramLabel = "DIR", description = "Writes a live run's truth here.")
  private @Nullable Path truth;

  @Option(
      names = "--practice",
      description = "Sets nothing up, and drives on request: for practising commissioning.")
  private boolean practice;

  @Override
  public Integer call() throws IOException {
    if (durationS != null && durationS < 1) {
      throw misuse("--duration must be at least 1 second");
    }
    Scenario scenario = new Scenario(seed, forklifts, gates, band, manoeuvres);
    if (practice) {
      if (server == null || recording != null || durationS != null || truth != null || manoeuvres) {
        throw misuse(
            "--practice needs --server URL, and takes no --record, --duration, --truth or --manoeuvres");
      }
      practise(server, scenario);
    } else if (server != null && recording == null) {
      runLive(server, scenario);
    } else if (server == null && recording != null && durationS != null && truth == null) {
      Recording.write(scenario, durationS, recording);
    } else {
      throw misuse("Give either --server URL [--truth DIR], or --record DIR --duration S");
    }
    return 0;
  }

  private void runLive(URI address, Scenario scenario) {
    PrintWriter err = spec.commandLine().getErr();
    var options =
        new SimulationOptions(address, user, password(), site, scenario, truth, err::println);
    try (Simulation simulation = Simulation.start(options)) {
      // Ctrl-C must leave whole truth files.
      Runtime.getRuntime().addShutdownHook(new Thread(simulation::close));
      err.printf("Simulating %d forklifts and %d gates as site %s.%n", forklifts, gates, site);
      if (durationS == null) {
        simulation.runFor(ChronoUnit.FOREVER.getDuration());
      } else {
        simulation.runFor(Duration.ofSeconds(durationS));
        simulation.comeToRest(TIME_TO_REST);
      }
    }
  }

  private void practise(URI address, Scenario scenario) throws IOException {
    try (var warehouse = new PracticeSite(scenario, spec.commandLine().getErr()::println)) {
      new PracticeConsole(warehouse, address, site, spec.commandLine().getOut())
          .run(new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset())));
    }
  }

  private static String password() {
    for (String variable : new String[] {"FORKTRAIL_PASSWORD", "FORKTRAIL_ADMIN_PASSWORD"}) {
      String password = System.getenv(variable);
      if (password != null && !password.isEmpty()) {
        return password;
      }
    }
    throw new SimulationException("Set FORKTRAIL_PASSWORD to the user's password.");
  }

  private ParameterException misuse(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
