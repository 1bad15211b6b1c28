package dev.forktrail.simulator;

import dev.forktrail.simulator.traffic.Forklift;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/**
 * A warehouse whose hardware is mounted but which no server knows yet, for practising and testing
 * commissioning. The last gate's reader gives its phase reversed. The forklifts stand still, but
 * for test drives, until the work starts. Every failure is a {@link SimulationException}.
 */
public final class PracticeSite implements AutoCloseable {
  private final WallClock clock = new WallClock();
  private final ExecutorService threads = Executors.newCachedThreadPool(Simulation::daemon);
  private final Scenario scenario;
  private final World resting;
  private final Devices devices;
  private LiveRun run;
  private CompletableFuture<Void> running;
  private boolean working;

  public PracticeSite(Scenario scenario, Consumer<String> warnings) {
    this.scenario = scenario;
    resting = World.atRest(scenario);
    devices = new Devices(clock, scenario.seed(), warnings);
    devices.addReaders(resting, scenario.band());
    devices.readers.get(scenario.gates() - 1).setPhaseReversed(true);
    run = new LiveRun(resting, devices, clock, null);
    running = CompletableFuture.runAsync(run, threads);
  }

  /** The port of each gate's reader on 127.0.0.1, in the order of the gates. */
  public Map<String, Integer> readerPorts() {
    Map<String, Integer> ports = new LinkedHashMap<>();
    resting
        .warehouse
        .doorways()
        .forEach(gate -> ports.put(gate.id(), devices.readers.get(ports.size()).port()));
    return ports;
  }

  /** The site model as far as a tape measure gives it: no readers, antennas or forklifts. */
  public String layoutJson() {
    return SiteDocument.layoutOf(resting).toPrettyString();
  }

  public List<String> tagsOf(String forklift) {
    return resting.forklift(forklift).tags();
  }

  /** Starts a drive. It completes once the forklift stands on the other side, out of range. */
  public synchronized CompletableFuture<Void> drive(TestDrive drive) {
    requireRest();
    return run.start(drive);
  }

  /**
   * Starts the warehouse's work, with phones that upload to a site that has been commissioned.
   *
   * @param phoneTokens by forklift; one without a token works without a phone
   */
  public synchronized Truth startWork(URI server, String site, Map<String, String> phoneTokens) {
    requireRest();
    phoneTokens.keySet().forEach(resting::forklift);
    var api = new Api(SimulationOptions.of(server, "", "").withSite(site), threads);
    World world = new World(scenario);
    stopRun();
    working = true;
    for (Forklift forklift : world.traffic.fleet()) {
      devices.addPhone(api, forklift.id(), phoneTokens.get(forklift.id()));
    }
    run = new LiveRun(world, devices, clock, null);
    running = CompletableFuture.runAsync(run, threads);
    return run.truth;
  }

  private void requireRest() {
    if (running.isDone()) {
      Simulation.finish(running);
      throw new SimulationException("The simulation was stopped.");
    }
    if (working) {
      throw new SimulationException("The forklifts are already at work.");
    }
  }

  private void stopRun() {
    run.stopping = true;
    Simulation.finish(running);
  }

  @Override
  public synchronized void close() {
    try {
      stopRun();
    } finally {
      devices.close();
      threads.shutdownNow();
    }
  }
}
