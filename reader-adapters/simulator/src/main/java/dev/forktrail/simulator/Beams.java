package dev.forktrail.simulator;

import dev.forktrail.simulator.layout.Doorway;
import dev.forktrail.simulator.layout.Slot;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.traffic.Forklift;
import dev.forktrail.simulator.traffic.Pose;
import java.util.BitSet;
import java.util.List;

/** Two photocells across each doorway, which a forklift's body or load blocks. */
final class Beams {
  static final int OUTSIDE_PORT = 1;
  static final int INSIDE_PORT = 2;

  private static final double FROM_DOORWAY_M = 0.5;
  private static final double HALF_PALLET_M = 0.6;

  interface Changes {
    void changed(int gate, int port, boolean blocked);
  }

  private final BitSet blocked = new BitSet();

  void look(World world, Changes changes) {
    List<Doorway> doorways = world.warehouse.doorways();
    for (int gate = 0; gate < doorways.size(); gate++) {
      Vec middle = doorways.get(gate).position();
      List<Forklift> near = world.traffic.fleetNear(middle, 2 * Doorway.WIDTH_M);
      for (int port : new int[] {OUTSIDE_PORT, INSIDE_PORT}) {
        double y = middle.y() + (port == INSIDE_PORT ? FROM_DOORWAY_M : -FROM_DOORWAY_M);
        boolean now = near.stream().anyMatch(each -> blocks(each, world.timeS(), middle.x(), y));
        if (now != blocked.get(2 * gate + port)) {
          blocked.flip(2 * gate + port);
          changes.changed(gate, port, now);
        }
      }
    }
  }

  private static boolean blocks(Forklift forklift, double timeS, double x, double y) {
    Pose pose = forklift.pose(timeS);
    Vec tail = pose.offset(-Forklift.LENGTH_M / 2, 0);
    Vec nose =
        pose.offset(
            forklift.load().isEmpty() ? Forklift.LENGTH_M / 2 : Slot.FORK_REACH_M + HALF_PALLET_M,
            0);
    return Math.abs(pose.position().x() - x) < Doorway.WIDTH_M / 2
        && (tail.y() < y) != (nose.y() < y);
  }
}
