package dev.forktrail.simulator;

import dev.forktrail.simulator.traffic.Pass;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Ticks the world in step with the wall clock. After a stall it catches up, skipping nothing. */
final class LiveRun implements Runnable {
  private static final double TICK_S = 1.0 / World.TICKS_PER_S;
  private static final double WORRYING_LAG_S = 5;

  final Truth truth;
  volatile boolean stopping;
  volatile boolean windingDown;
  volatile boolean atRest;
  private final Errands errands = new Errands();
  private final World world;
  private final Devices devices;
  private final WallClock clock;
  private final double originS;
  private final @Nullable TruthFiles files;

  LiveRun(World world, Devices devices, WallClock clock, @Nullable Path truthFolder) {
    this.world = world;
    this.devices = devices;
    this.clock = clock;
    originS = clock.nowS() - world.timeS();
    devices.originS = originS;
    truth = new Truth(world, devices);
    files = truthFolder == null ? null : new TruthFiles(truthFolder, world, devices.originS);
  }

  @Override
  public void run() {
    try (files) {
      while (!stopping) {
        double lagS = clock.nowS() - (devices.originS + world.timeS() + TICK_S);
        if (lagS < 0) {
          LockSupport.parkNanos((long) (-lagS * 1e9));
          continue;
        }
        if (lagS > WORRYING_LAG_S) {
          devices.warn("The simulation is running late; the machine may be too busy.");
        }
        tick();
      }
    } finally {
      errands.abandon();
    }
  }

  /** Any thread may ask for a drive. */
  CompletableFuture<Void> start(TestDrive drive) {
    return errands.add(drive, clock.nowS() - originS);
  }

  private void tick() {
    if (windingDown) {
      world.traffic.windDown();
    }
    List<Pass> ended = world.tick(devices);
    devices.afterTick(world);
    truth.afterTick(ended);
    errands.afterTick(world);
    if (files != null) {
      files.afterTick(ended);
    }
    atRest = world.traffic.isAtRest();
  }
}
