package dev.forktrail.simulator.traffic;

import dev.forktrail.simulator.layout.Lane;
import dev.forktrail.simulator.layout.Slot;
import dev.forktrail.simulator.layout.Warehouse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Mixes staged encounters into the day's work. Two forklifts drive from their bays to their marks,
 * act, and drive home. Only during the act do they fail to yield, and only to each other.
 */
final class Director {
  /** One act in five is a decoy. */
  private static final List<StagedEncounter.Kind> LOTS =
      Arrays.stream(StagedEncounter.Kind.values())
          .flatMap(kind -> Collections.nCopies(kind.isDecoy() ? 1 : 2, kind).stream())
          .toList();

  private static final double REACH_M = 45;
  private static final int DRAFTS = 60;
  private static final int ATTEMPTS_PER_KIND = 40;
  private static final int STEPS_BETWEEN_ATTEMPTS = 2;

  final List<StagedEncounter> staged = new ArrayList<>();

  private final Warehouse warehouse;
  private final List<Forklift> fleet;
  private final int perHour;
  private final SplittableRandom random;
  private final List<Forklift> waiting = new ArrayList<>();
  private StagedEncounter.Kind due;
  private int attempts;

  Director(Warehouse warehouse, List<Forklift> fleet, int perHour, SplittableRandom random) {
    this.warehouse = warehouse;
    this.fleet = fleet;
    this.perHour = perHour;
    this.random = random;
    due = LOTS.get(random.nextInt(LOTS.size()));
  }

  /** Whether an idle forklift is to wait for an act instead of taking work. */
  boolean claims(Forklift forklift, int step) {
    double owed = Math.floor(1 + step * Leg.STEP_S * perHour / 3600) - staged.size();
    if (!waiting.contains(forklift) && waiting.size() < 2 * owed) {
      waiting.add(forklift);
    }
    return waiting.contains(forklift);
  }

  void direct(int step) {
    if (waiting.size() < 2 || step % STEPS_BETWEEN_ATTEMPTS != 0) {
      return;
    }
    Forklift one = waiting.get(random.nextInt(waiting.size()));
    Forklift other =
        waiting.stream()
            .filter(each -> !each.equals(one))
            .min(Comparator.comparingDouble(each -> each.bay.stop().distanceTo(one.bay.stop())))
            .orElseThrow();
    List<Part> parts = draft((one.bay.stop().x() + other.bay.stop().x()) / 2);
    boolean started = !parts.isEmpty() && start(List.of(one, other), parts, step);
    // A small building has no room for some kinds.
    if (started || ++attempts >= ATTEMPTS_PER_KIND) {
      due = LOTS.get(random.nextInt(LOTS.size()));
      attempts = 0;
    }
  }

  private List<Part> draft(double nearX) {
    List<Lane> lanes =
        warehouse.roads().lanes().stream()
            .filter(lane -> Math.abs(lane.from().x() - nearX) < REACH_M)
            .toList();
    for (int draft = 0; draft < DRAFTS; draft++) {
      List<Part> parts =
          new Script(lanes.get(random.nextInt(lanes.size())), random)
              .roles(due, warehouse.slots()).stream()
                  .flatMap(role -> Part.fit(role, warehouse).stream())
                  .toList();
      if (parts.size() == 2 && !parts.get(0).crashesInto(parts.get(1))) {
        return parts;
      }
    }
    return List.of();
  }

  private boolean start(List<Forklift> cast, List<Part> parts, int step) {
    List<Trip> others = fleet.stream().filter(f -> !cast.contains(f)).map(f -> f.trip).toList();
    List<Trip> trips = new ArrayList<>(List.of(cast.get(0).trip, cast.get(1).trip));
    for (int i = 0; i < 2; i++) {
      var tour = new Tour(warehouse.roads(), cast.get(i).bay.exit(), random);
      tour.reverseOutOf(cast.get(i).bay, 0);
      tour.driveTo(parts.get(i).start());
      Optional<Trip> there = schedule(tour, others, trips.get(1 - i), step);
      if (there.isEmpty() || there.get().meets(trips.get(1 - i), step)) {
        return false;
      }
      trips.set(i, there.get());
    }
    double startS = (Math.max(trips.get(0).lastStep(), trips.get(1).lastStep()) + 2) * Leg.STEP_S;
    double cueS = startS + Math.max(parts.get(0).run().untilCueS, parts.get(1).run().untilCueS);
    double endS = cueS + Math.max(parts.get(0).run().afterCueS(), parts.get(1).run().afterCueS());
    for (int i = 0; i < 2; i++) {
      trips.set(i, trips.get(i).thenActing(parts.get(i).run(), cueS));
    }
    for (int i = 0; i < 2; i++) {
      Optional<Trip> home =
          schedule(
              wayHome(cast.get(i), parts.get(i)),
              others,
              trips.get(1 - i),
              (int) (endS / Leg.STEP_S) + 1);
      if (home.isEmpty()) {
        return false;
      }
      Trip whole = trips.get(i).thenHome(home.get());
      if (others.stream().anyMatch(trip -> whole.meets(trip, step))) {
        return false;
      }
      trips.set(i, whole);
    }
    for (int i = 0; i < 2; i++) {
      cast.get(i).trip = trips.get(i);
      cast.get(i).nextTourStep = trips.get(i).lastStep() + random.nextInt(6, 20);
    }
    waiting.removeAll(cast);
    staged.add(new StagedEncounter(due, cast.get(0).id(), cast.get(1).id(), startS, endS));
    return true;
  }

  private Tour wayHome(Forklift forklift, Part part) {
    var tour = new Tour(warehouse.roads(), part.end(), random);
    Slot slot = part.slot();
    if (slot != null) {
      tour.reverseOutOf(slot, random.nextDouble(3, 8));
    }
    tour.driveInto(forklift.bay);
    return tour;
  }

  private static Optional<Trip> schedule(Tour tour, List<Trip> others, Trip partner, int step) {
    List<Trip> all = new ArrayList<>(others);
    all.add(partner);
    return new Scheduler(tour.legs, all).schedule(step);
  }
}
