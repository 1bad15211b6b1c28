package dev.forktrail.simulator.traffic;

import dev.forktrail.simulator.layout.LanePoint;
import dev.forktrail.simulator.layout.Roads;
import dev.forktrail.simulator.layout.Slot;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The legs and calls of one outing, as yet without times. */
final class Tour {
  private static final double SHARE_WITH_A_HALT = 0.15;

  /** The forklift takes or leaves the place's pallets on reaching the given leg. */
  record Call(int leg, Stock.Place place) {}

  final List<Leg> legs = new ArrayList<>();
  final List<Call> calls = new ArrayList<>();
  private final Roads roads;
  private final SplittableRandom random;
  private LanePoint at;

  Tour(Roads roads, LanePoint start, SplittableRandom random) {
    this.roads = roads;
    this.random = random;
    at = start;
  }

  void reverseOutOf(Slot slot, double pauseS) {
    at = slot.exit();
    Curve curve = new Curve(List.of(slot.stop(), slot.turn().position(), at.position()));
    legs.add(new Leg(curve, 0, curve.lengthM(), random.nextDouble(0.7, 1.4), pauseS, true));
  }

  void driveInto(Slot slot) {
    drive(new Curve(roads.route(at, slot)));
  }

  void driveTo(LanePoint end) {
    drive(new Curve(roads.route(at, end)));
  }

  private void drive(Curve curve) {
    double cruiseMps = Math.min(3.5, 0.8 + 3 * Math.sqrt(random.nextDouble()));
    double haltM = 0;
    if (random.nextDouble() < SHARE_WITH_A_HALT && curve.lengthM() > 20 && !legs.isEmpty()) {
      haltM = random.nextDouble(5, curve.lengthM() - 5);
      legs.add(new Leg(curve, 0, haltM, cruiseMps, 0, false));
    }
    double pauseS = haltM > 0 ? random.nextDouble(2, 8) : 0;
    legs.add(new Leg(curve, haltM, curve.lengthM(), cruiseMps, pauseS, false));
  }

  void callAt(Stock.Place place) {
    driveInto(place.slot);
    calls.add(new Call(legs.size(), place));
    reverseOutOf(place.slot, random.nextDouble(3, 8));
  }
}
