package dev.forktrail.simulator.radio;

import dev.forktrail.simulator.layout.Slot;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.traffic.Forklift;
import dev.forktrail.simulator.traffic.Pallet;
import dev.forktrail.simulator.traffic.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * An RFID tag, and where it is at a time.
 *
 * @param lossDb what its mounting costs, each way
 */
record Tag(String epc, double lossDb, DoubleFunction<Vec3> position) {
  /** From a pallet's middle, as seen from the forks. */
  static final double LABEL_RIGHT_M = 0.4;

  static List<Tag> near(Vec centre, double radiusM, Traffic traffic, double timeS) {
    List<Tag> tags = new ArrayList<>();
    for (Forklift forklift : traffic.vehicles()) {
      if (forklift.pose(timeS).position().distanceTo(centre) < radiusM) {
        if (!forklift.isHandTruck()) {
          addForklift(tags, forklift);
        }
        addStack(
            tags,
            forklift.load(),
            t -> forklift.pose(t).offset(Slot.FORK_REACH_M, LABEL_RIGHT_M),
            0.2);
      }
    }
    for (List<Pallet> stack : traffic.standingNear(centre, radiusM)) {
      addStack(tags, stack, t -> stack.get(0).position(), 0);
    }
    return tags;
  }

  static void addForklift(List<Tag> tags, Forklift forklift) {
    tags.add(onForklift(forklift, 0, 0.3, 2.6));
    tags.add(onForklift(forklift, 1, -0.3, 2.2));
  }

  private static Tag onForklift(Forklift forklift, int which, double sideM, double heightM) {
    String epc = forklift.tags().get(which);
    double lossDb = 1 + 3 * Noise.uniform(epc.hashCode());
    return new Tag(epc, lossDb, t -> Vec3.of(forklift.pose(t).offset(0, sideM), heightM));
  }

  static void addStack(
      List<Tag> tags, List<Pallet> stack, DoubleFunction<Vec> place, double liftM) {
    for (int level = 0; level < stack.size(); level++) {
      String epc = stack.get(level).epc();
      double heightM = liftM + 0.9 + 1.1 * level;
      double lossDb = 2 + 4 * Noise.uniform(epc.hashCode());
      tags.add(new Tag(epc, lossDb, t -> Vec3.of(place.apply(t), heightM)));
    }
  }
}
