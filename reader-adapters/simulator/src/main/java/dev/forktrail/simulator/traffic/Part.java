package dev.forktrail.simulator.traffic;

import dev.forktrail.simulator.layout.LanePoint;
import dev.forktrail.simulator.layout.Roads;
import dev.forktrail.simulator.layout.Slot;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.layout.Warehouse;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A role fitted to the building: it starts in a lane, and ends in a lane or a slot. */
record Part(LanePoint start, Run run, LanePoint end, @Nullable Slot slot) {
  private static final int LONGEST_EXTENSION_M = 9;
  private static final double CHECK_S = 0.05;

  /** A staged encounter comes no closer than this. */
  private static final double LEAST_GAP_M = 0.2;

  static Optional<Part> fit(Role role, Warehouse warehouse) {
    List<Vec> corners = new ArrayList<>(role.corners());
    int last = corners.size() - 1;
    Slot slot = role.slot();
    Roads roads = warehouse.roads();
    Optional<LanePoint> start =
        mark(roads, corners.get(0), corners.get(0).directionTo(corners.get(1)), -1);
    Optional<LanePoint> end =
        slot != null
            ? Optional.of(slot.exit())
            : mark(
                roads, corners.get(last), corners.get(last - 1).directionTo(corners.get(last)), 1);
    if (start.isEmpty() || end.isEmpty()) {
      return Optional.empty();
    }
    corners.set(0, start.get().position());
    corners.set(last, slot != null ? slot.stop() : end.get().position());
    for (int i = 0; i < last; i++) {
      Vec from = corners.get(i);
      Vec to = corners.get(i + 1);
      if (warehouse.obstacles().stream().anyMatch(box -> box.entry(from, to) <= 1)) {
        return Optional.empty();
      }
    }
    var run = new Run(new Role(corners, role.cruiseMps(), role.cue(), role.braking()));
    return Optional.of(new Part(start.get(), run, end.get(), slot));
  }

  /** The nearest place to stand, ahead (1) or behind (-1). */
  private static Optional<LanePoint> mark(Roads roads, Vec place, Vec facing, int sign) {
    return IntStream.range(0, LONGEST_EXTENSION_M)
        .mapToObj(moreM -> roads.standingPlace(place.plus(facing, sign * moreM), facing))
        .flatMap(Optional::stream)
        .findFirst();
  }

  boolean crashesInto(Part other) {
    double fromS = -Math.max(run.untilCueS, other.run.untilCueS);
    double untilS = Math.max(run.afterCueS(), other.run.afterCueS());
    for (double timeS = fromS; timeS < untilS; timeS += CHECK_S) {
      if (run.pose(timeS).comesWithin(other.run.pose(timeS), LEAST_GAP_M)) {
        return true;
      }
    }
    return false;
  }
}
