package dev.forktrail.app.demo;

import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.Simulation;
import dev.forktrail.simulator.SimulationException;
import dev.forktrail.simulator.SimulationOptions;
import java.net.URI;
import java.time.temporal.ChronoUnit;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The simulator, running beside the server for as long as that does. */
public final class DemoWarehouse implements AutoCloseable {
  private static final String READERS = "dev.forktrail.llrp";
  private static final Logger LOG = Logger.getLogger(DemoWarehouse.class.getName());

  private final Simulation simulation;
  private final Logger readersLog = Logger.getLogger(READERS);

  private DemoWarehouse(Simulation simulation) {
    this.simulation = simulation;
  }

  /** Until {@link #start}, the server calls the last run's readers in vain, which is no news. */
  public static void muteReaders() {
    System.setProperty("quarkus.log.category.\"" + READERS + "\".level", "OFF");
  }

  public static DemoWarehouse start(URI server, DemoSignIn signIn) {
    var options =
        new SimulationOptions(
            server,
            DemoSignIn.USER,
            signIn.password(),
            "demo",
            Scenario.DEFAULT,
            null,
            LOG::warning);
    var warehouse = new DemoWarehouse(Simulation.start(options));
    warehouse.readersLog.setLevel(Level.INFO);
    var watch = new Thread(warehouse::reportFailure, "demo-watch");
    watch.setDaemon(true);
    watch.start();
    return warehouse;
  }

  private void reportFailure() {
    try {
      simulation.runFor(ChronoUnit.FOREVER.getDuration());
    } catch (SimulationException failure) {
      LOG.severe(failure.getMessage());
    }
  }

  @Override
  public void close() {
    // The server stops at the same moment, and neither need report that the other went away.
    LOG.setLevel(Level.OFF);
    readersLog.setLevel(Level.OFF);
    simulation.close();
  }
}
