package dev.forktrail.benchmarks.shift;

import dev.forktrail.app.demo.SimulatedDevices;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.simulator.SteppedWorld;
import dev.forktrail.simulator.traffic.Lift;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The simulated side of a shift. After so many moves the forklifts finish their tours and park, and
 * a minute passes. It knows nothing of the engine's results, so it may run ahead of them.
 */
final class Floor {
  /** What the server would journal in one second, and what truly happened in it. */
  record Second(double endS, List<JournalEntry> entries, List<Lift> lifts, boolean last) {}

  /** The epoch second of simulated time 0, since the pallet rules take time 0 for "never". */
  static final double START_S = 1.78e9;

  private final SteppedWorld world;
  private final SimulatedDevices devices;
  private final @Nullable Outages outages;
  private int movesLeft;
  private int restedS;

  Floor(SteppedWorld world, SiteModel site, int moves, @Nullable Outages outages) {
    this.world = world;
    this.outages = outages;
    devices = new SimulatedDevices(site, START_S);
    movesLeft = moves;
  }

  Second next() {
    List<JournalEntry> entries = new ArrayList<>();
    List<Lift> lifts = new ArrayList<>();
    for (int half = 0; half < 2; half++) {
      for (int tick = 0; tick < SteppedWorld.TICKS_PER_S / 2; tick++) {
        world.tick(devices);
        lifts.addAll(world.lifts());
      }
      entries.addAll(
          devices.seal(
              world.nowS(), gate -> outages != null && outages.isDown(gate, world.nowS())));
    }
    entries.add(new Tick(START_S + world.nowS()));
    for (Lift lift : lifts) {
      movesLeft -= lift.kind() == Lift.Kind.UNLOADED ? lift.pallets().size() : 0;
    }
    if (movesLeft <= 0) {
      world.endShift();
    }
    restedS += world.isAtRest() ? 1 : 0;
    return new Second(world.nowS(), entries, lifts, restedS > Audit.PATIENCE_S);
  }
}
