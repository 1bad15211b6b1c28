package dev.forktrail.simulator;

import java.net.URI;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where and what to simulate live.
 *
 * @param user an admin of the server
 * @param truthFolder where to write the truth, with times in epoch seconds
 * @param warnings told, in one line, of trouble that does not end the run
 */
public record SimulationOptions(
    URI server,
    String user,
    String password,
    String site,
    Scenario scenario,
    @Nullable Path truthFolder,
    Consumer<String> warnings) {

  public SimulationOptions {
    if (scenario.manoeuvres()) {
      throw new SimulationException("Manoeuvres can be recorded, but not run against a server.");
    }
    boolean web = "http".equals(server.getScheme()) || "https".equals(server.getScheme());
    if (!web
        || server.getHost() == null
        || server.getPort() > 65_535
        || server.getUserInfo() != null
        || server.getQuery() != null
        || server.getFragment() != null) {
      throw new SimulationException("The server's address must look like http://localhost:8080.");
    }
  }

  /** The default warehouse as site {@code demo}, with warnings on standard error. */
  public static SimulationOptions of(URI server, String user, String password) {
    return new SimulationOptions(
        server, user, password, "demo", Scenario.DEFAULT, null, System.err::println);
  }

  public SimulationOptions withSite(String value) {
    return new SimulationOptions(server, user, password, value, scenario, truthFolder, warnings);
  }

  public SimulationOptions withScenario(Scenario value) {
    return new SimulationOptions(server, user, password, site, value, truthFolder, warnings);
  }

  public SimulationOptions withWarnings(Consumer<String> value) {
    return new SimulationOptions(server, user, password, site, scenario, truthFolder, value);
  }

  /** Leaves the password out. */
  @Override
  public String toString() {
    return scenario + " as site " + site + " of " + server;
  }
}
