package dev.forktrail.simulator;

import dev.forktrail.simulator.layout.Doorway;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.radio.Measurements;
import dev.forktrail.simulator.traffic.Pallet;
import dev.forktrail.simulator.traffic.Pass;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * A scenario whose gates read at a given rate, because tagged stock stands beside each doorway and
 * the readers use a faster link mode. Its forklifts have phones, but no readers. Time moves only
 * when the caller steps it.
 */
public final class CrowdedWorld {
  public static final int TICKS_PER_S = World.TICKS_PER_S;

  private static final int PALLETS_PER_STACK = 3;
  private static final double READS_PER_S_PER_STACK = 40;
  private static final double FROM_MIDDLE_M = 2.6;

  /** Rows of two stacks, inward of the doorway, with the best heard first. */
  private static final double[] ROWS_M = {0.7, 2.1, -0.7, 3.5, -2.1};

  /** Half a millisecond for a reply, which fast readers manage. */
  private static final double LEAST_AIR_TIME_SHARE = 0.2;

  private final World world;
  private final double readsPerGateS;
  private final long[] reads;

  public CrowdedWorld(Scenario scenario, double readsPerGateS) {
    this.readsPerGateS = readsPerGateS;
    world = new World(scenario);
    reads = new long[scenario.gates()];
    for (Doorway doorway : world.warehouse.doorways()) {
      double stacks = Math.min(2 * ROWS_M.length, readsPerGateS / READS_PER_S_PER_STACK);
      for (int stack = 0; stack < stacks; stack++) {
        var offset = new Vec(stack % 2 == 0 ? FROM_MIDDLE_M : -FROM_MIDDLE_M, ROWS_M[stack / 2]);
        world.traffic.park(doorway.position().plus(offset, 1), PALLETS_PER_STACK);
      }
    }
  }

  /** The site model, given the port of each gate's reader. */
  public String siteJson(IntUnaryOperator portOfGate) {
    return SiteDocument.of(world, 0, portOfGate).toString();
  }

  public List<Pallet> pallets() {
    return world.traffic.pallets();
  }

  public double nowS() {
    return world.timeS();
  }

  /** Moves on by one tick, and returns the passes that ended in it. */
  public List<Pass> tick(Measurements out) {
    for (int gate = 0; gate < reads.length; gate++) {
      // A gate that is behind its rate speeds up, and one that is ahead slows down.
      double aheadS = reads[gate] / readsPerGateS - nowS();
      world.gate(gate).setAirTimeShare(Math.max(LEAST_AIR_TIME_SHARE, 0.4 + aheadS));
    }
    return world.tickWithoutForkReaders(
        (gate, read) -> {
          reads[gate]++;
          out.read(gate, read);
        },
        out);
  }
}
