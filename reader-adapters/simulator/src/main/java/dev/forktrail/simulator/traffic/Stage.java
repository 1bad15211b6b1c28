package dev.forktrail.simulator.traffic;

import dev.forktrail.simulator.layout.Doorway;
import dev.forktrail.simulator.layout.Vec;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Keeps every gate busy with one manoeuvre after another. Between trips, and out of radio range, a
 * vehicle is simply set down at its next start with a fresh load.
 */
final class Stage {

  private static final List<Manoeuvre> LOTS =
      Arrays.stream(Manoeuvre.values())
          .flatMap(kind -> Collections.nCopies(lotsOf(kind), kind).stream())
          .toList();
  private static final double SHARE_LOADED = 0.75;
  private static final int LONGEST_GAP_STEPS = 10;

  private final List<Doorway> doorways;
  private final Stock stock;
  private final List<Forklift> fleet;
  private final List<Forklift> handTrucks;
  private final SplittableRandom random;
  private final int[] freeAtStep;
  private final Manoeuvre[] due;

  /** There is one hand truck for each doorway. */
  Stage(
      List<Doorway> doorways,
      Stock stock,
      List<Forklift> fleet,
      List<Forklift> handTrucks,
      SplittableRandom random) {
    this.doorways = doorways;
    this.stock = stock;
    this.fleet = fleet;
    this.handTrucks = handTrucks;
    this.random = random;
    freeAtStep = new int[doorways.size()];
    due = doorways.stream().map(doorway -> draw()).toArray(Manoeuvre[]::new);
  }

  void direct(int step) {
    // The gate that has waited longest goes first, so that none starves when forklifts are few.
    int gate = 0;
    for (int other = 1; other < freeAtStep.length; other++) {
      gate = freeAtStep[other] < freeAtStep[gate] ? other : gate;
    }
    if (freeAtStep[gate] <= step && start(gate, step)) {
      due[gate] = draw();
      direct(step);
    }
  }

  private boolean start(int gate, int step) {
    Manoeuvre manoeuvre = due[gate];
    boolean byHand = manoeuvre == Manoeuvre.HAND_TRUCK;
    List<Forklift> idle =
        (byHand ? List.of(handTrucks.get(gate)) : fleet)
            .stream()
                .filter(vehicle -> vehicle.nextTourStep <= step)
                .sorted(Comparator.comparingInt(vehicle -> vehicle.nextTourStep))
                .toList();
    if (idle.size() < vehiclesOf(manoeuvre)) {
      return false;
    }
    Vec centre = doorways.get(gate).position();
    List<List<Leg>> paths = new Drill(centre, random).paths(manoeuvre);
    for (int i = 0; i < paths.size(); i++) {
      Forklift vehicle = idle.get(i);
      vehicle.trip = Drill.drive(paths.get(i), step);
      vehicle.manoeuvre = manoeuvre;
      vehicle.nextTourStep = vehicle.trip.lastStep() + 1;
      Vec side = new Vec(centre.x(), vehicle.trip.poseAtHalfStep(0).position().y());
      vehicle.load = byHand || random.nextDouble() < SHARE_LOADED ? stock.newLoad(side) : List.of();
      freeAtStep[gate] = Math.max(freeAtStep[gate], vehicle.nextTourStep);
    }
    freeAtStep[gate] += random.nextInt(LONGEST_GAP_STEPS);
    return true;
  }

  private Manoeuvre draw() {
    Manoeuvre drawn = LOTS.get(random.nextInt(LOTS.size()));
    return vehiclesOf(drawn) > fleet.size() ? Manoeuvre.ORDINARY : drawn;
  }

  /** Two passes in three are ordinary, and the rest are shared evenly. */
  private static int lotsOf(Manoeuvre manoeuvre) {
    return manoeuvre == Manoeuvre.ORDINARY ? 28 : 2 / vehiclesOf(manoeuvre);
  }

  private static int vehiclesOf(Manoeuvre manoeuvre) {
    return manoeuvre == Manoeuvre.NOSE_TO_TAIL || manoeuvre == Manoeuvre.MEETING ? 2 : 1;
  }
}
