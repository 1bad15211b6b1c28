package dev.forktrail.app.demo;

import dev.forktrail.engine.journal.PutShipment;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.storage.Times;
import dev.forktrail.simulator.Prelude;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.Simulation;
import dev.forktrail.simulator.SimulationException;
import dev.forktrail.simulator.SimulationOptions;
import jakarta.enterprise.inject.spi.CDI;
import java.net.URI;
import java.time.Duration;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The simulator and its WMS, running beside the server for as long as that does. */
public final class DemoWarehouse implements AutoCloseable {
  private static final String SITE = "demo";
  private static final Scenario SCENARIO = Scenario.DEFAULT.withEncounters(10);
  private static final String READERS = "dev.forktrail.llrp";
  private static final Logger LOG = Logger.getLogger(DemoWarehouse.class.getName());

  private final DemoSite site = CDI.current().select(DemoSite.class).get();
  private final DemoOrders orders = new DemoOrders(SCENARIO);
  private final Logger readersLog = Logger.getLogger(READERS);
  private final Simulation simulation;
  private volatile boolean closed;

  private DemoWarehouse(SimulationOptions options, int historyMinutes, Runnable beforeHistory) {
    Prelude history =
        (world, siteJson) -> {
          beforeHistory.run();
          SiteModel model = Json.read(siteJson, SiteModel.class);
          site.create(SITE, new DemoPast(world, model, orders, historyMinutes, Times.nowS()));
        };
    boolean known = site.exists(SITE);
    simulation = Simulation.start(options, known || historyMinutes == 0 ? null : history);
    if (known) {
      site.closeShipments(SITE);
    }
  }

  /** Until {@link #start}, the server calls the last run's readers in vain, which is no news. */
  public static void muteReaders() {
    System.setProperty("quarkus.log.category.\"" + READERS + "\".level", "OFF");
  }

  /**
   * Returns once the forklifts are under way.
   *
   * @param historyMinutes how much past work a new site gets
   * @param beforeHistory told when that begins, since it takes a while
   */
  public static DemoWarehouse start(
      URI server, DemoSignIn signIn, int historyMinutes, Runnable beforeHistory) {
    var options =
        new SimulationOptions(
            server, DemoSignIn.USER, signIn.password(), SITE, SCENARIO, null, LOG::warning);
    var warehouse = new DemoWarehouse(options, historyMinutes, beforeHistory);
    warehouse.readersLog.setLevel(Level.INFO);
    var wms = new Thread(warehouse::placeOrders, "demo-wms");
    wms.setDaemon(true);
    wms.start();
    return warehouse;
  }

  private void placeOrders() {
    try {
      while (!closed) {
        orders.due(simulation.simulatedS(), Times.nowS()).forEach(this::place);
        simulation.runFor(Duration.ofSeconds(1));
      }
    } catch (SimulationException failure) {
      LOG.severe(failure.getMessage());
    }
  }

  private void place(PutShipment order) {
    try {
      site.put(SITE, order);
    } catch (Refusal refusal) {
      // Somebody trying out the API may have put the pallet on a shipment of their own.
      LOG.warning("Shipment " + order.id() + " was refused: " + refusal.getMessage());
    }
  }

  @Override
  public void close() {
    closed = true;
    // The server stops at the same moment, and neither need report that the other went away.
    LOG.setLevel(Level.OFF);
    readersLog.setLevel(Level.OFF);
    simulation.close();
  }
}
