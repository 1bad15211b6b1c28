package dev.forktrail.simulator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forktrail.simulator.reader.SimulatedReader;
import dev.forktrail.simulator.traffic.Forklift;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A simulated warehouse running in real time against a server, which it reaches only as hardware
 * and a technician would. Every failure is a {@link SimulationException}.
 */
public final class Simulation implements AutoCloseable {
  private static final double WAIT_FOR_READERS_S = 15;
  private static final long POLL_MS = 25;

  private final WallClock clock = new WallClock();
  private final ExecutorService threads = Executors.newCachedThreadPool(Simulation::daemon);
  private final Devices devices;
  private final LiveRun run;
  private final CompletableFuture<Void> running;

  private Simulation(SimulationOptions options, @Nullable Prelude prelude) {
    World world = new World(options.scenario());
    devices = new Devices(clock, options.scenario().seed(), options.warnings());
    try {
      commission(world, options, prelude);
      awaitReaders();
      run = new LiveRun(world, devices, clock, options.truthFolder());
    } catch (RuntimeException e) {
      release();
      throw e;
    }
    running = CompletableFuture.runAsync(run, threads);
  }

  /** Commissions the site, and returns once the forklifts are under way. */
  public static Simulation start(SimulationOptions options) {
    return start(options, null);
  }

  /** With a prelude, the live run goes on from where that leaves the world. */
  public static Simulation start(SimulationOptions options, @Nullable Prelude prelude) {
    return new Simulation(options, prelude);
  }

  /** The world's own time, which counts from 0. */
  public double simulatedS() {
    return clock.nowS() - devices.originS;
  }

  public Truth truth() {
    return run.truth;
  }

  /** Returns after the given time or once closed; throws as soon as the simulation fails. */
  public void runFor(Duration duration) {
    await(() -> run.stopping, (double) duration.toSeconds() + duration.toMillisPart() / 1e3);
  }

  /**
   * Halts every forklift at least 10 m from any gate, and returns once the server has the phones'
   * backlog. The devices stay on, and the truth no longer changes.
   */
  public void comeToRest(Duration limit) {
    double deadlineS = clock.nowS() + (double) limit.toMillis() / 1e3;
    run.windingDown = true;
    boolean halted = await(() -> run.atRest, deadlineS - clock.nowS());
    double haltedS = clock.nowS();

    if (!halted || !await(() -> devices.haveSentUpTo(haltedS), deadlineS - haltedS)) {
      String what = halted ? "The server did not take all data" : "The forklifts did not halt";
      throw new SimulationException(what + " within " + limit.toSeconds() + " s.");
    }
  }

  /** Stops the devices and finishes the truth files. */
  @Override
  public void close() {
    run.stopping = true;
    try {
      finish(running);
    } finally {
      release();
    }
  }

  private void commission(World world, SimulationOptions options, @Nullable Prelude prelude) {
    Api api = new Api(options, threads);
    Commissioning site = new Commissioning(api, options.site());
    devices.addReaders(world, options.scenario().band());
    ObjectNode model =
        SiteDocument.of(world, world.forkReaders(), reader -> devices.readers.get(reader).port());
    if (prelude != null) {
      prelude.play(new SteppedWorld(world), model.toString());
    }
    site.putSite(SiteDocument.withPhotocells(model));
    site.revokeEarlierTokens();
    for (Forklift forklift : world.traffic.fleet()) {
      devices.addPhone(api, forklift.id(), site.newPhoneToken(forklift.id()));
    }
    if (prelude == null) {
      site.putStock(world.traffic.pallets());
    }
  }

  /** The first forklifts reach their gates in seconds, and somebody should be listening. */
  private void awaitReaders() {
    double deadlineS = clock.nowS() + WAIT_FOR_READERS_S;
    while (!devices.readers.stream().allMatch(SimulatedReader::isReading)) {
      if (clock.nowS() > deadlineS) {
        devices.warn("The server has not started every reader. They listen on 127.0.0.1 only.");
        return;
      }
      devices.readers.forEach(reader -> reader.tick(clock.nowS()));
      pause();
    }
  }

  private boolean await(BooleanSupplier condition, double limitS) {
    double deadlineS = clock.nowS() + limitS;
    while (true) {
      boolean met = condition.getAsBoolean();
      if (!run.stopping && running.isDone()) {
        finish(running);
      }
      if (met || clock.nowS() >= deadlineS) {
        return met;
      }
      pause();
    }
  }

  static void finish(CompletableFuture<Void> work) {
    try {
      work.join();
    } catch (CompletionException e) {
      Object message =
          e.getCause() instanceof SimulationException known ? known.getMessage() : e.getCause();
      throw new SimulationException("The simulation failed: " + message, e);
    }
  }

  private static void pause() {
    try {
      Thread.sleep(POLL_MS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SimulationException("The simulation was stopped.", e);
    }
  }

  private void release() {
    devices.close();
    threads.shutdownNow();
  }

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "simulator");
    thread.setDaemon(true);
    return thread;
  }
}
