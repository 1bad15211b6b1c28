package dev.forktrail.simulator.traffic;

import dev.forktrail.simulator.layout.Grid;
import dev.forktrail.simulator.layout.Slot;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.layout.Warehouse;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The fleet at work on the stock. */
public final class Traffic {
  private static final double CLEAR_OF_GATE_M = 10;

  private final Warehouse warehouse;
  private final Stock stock;
  private final Dispatcher dispatcher;
  private final List<Forklift> fleet = new ArrayList<>();
  private final List<Forklift> vehicles = new ArrayList<>();
  private final @Nullable Stage stage;
  private final List<Lift> lifts = new ArrayList<>();
  private Grid<Forklift> fleetGrid = new Grid<>();
  private @Nullable Director director;
  private int nextStep;
  private boolean shiftOver;
  private boolean windingDown;

  public Traffic(Warehouse warehouse, int forklifts, SplittableRandom random) {
    this(warehouse, forklifts, false, random);
  }

  /** With {@code staged}, the fleet performs manoeuvres at the gates and does no other work. */
  public Traffic(Warehouse warehouse, int forklifts, boolean staged, SplittableRandom random) {
    this.warehouse = warehouse;
    stock = new Stock(warehouse, random.split());
    dispatcher = new Dispatcher(warehouse, stock, fleet, random.split());
    List<Slot> bays = warehouse.slots().stream().filter(s -> s.use() == Slot.Use.PARKING).toList();
    for (int i = 0; i < forklifts; i++) {
      Slot bay = bays.get(i * bays.size() / forklifts);
      Forklift forklift = new Forklift(i, bay, dispatcher.parkedIn(bay));
      forklift.nextTourStep = random.nextInt(2 + forklifts / 4);
      fleet.add(forklift);
    }
    vehicles.addAll(fleet);
    if (staged) {
      Slot bay = bays.get(0);
      for (int i = 0; i < warehouse.doorways().size(); i++) {
        vehicles.add(Forklift.handTruck(i, bay, dispatcher.parkedIn(bay)));
      }
      List<Forklift> handTrucks = vehicles.subList(forklifts, vehicles.size());
      stage = new Stage(warehouse.doorways(), stock, fleet, handTrucks, random.split());
    } else {
      stage = null;
      openAtGates();
    }
  }

  /** From now on so many encounters an hour are staged, as far as forklifts are free for them. */
  public void stageEncounters(int perHour, SplittableRandom random) {
    director = new Director(warehouse, fleet, perHour, random);
  }

  /**
   * Sets a forklift down before a gate and sends it through. Only for a staged fleet at rest.
   *
   * @return when it will stand again
   */
  public double sendThrough(
      Forklift forklift, Vec gate, boolean in, double speedMps, boolean loaded) {
    forklift.trip = Drill.drive(Drill.through(gate, in, speedMps), nextStep);
    Vec start = forklift.trip.poseAtHalfStep(0).position();
    forklift.load = loaded ? stock.newLoad(start) : List.of();
    return forklift.trip.lastStep() * Leg.STEP_S;
  }

  /** Those planned so far, which may lie a few minutes ahead. */
  public List<StagedEncounter> encounters() {
    return director == null ? List.of() : List.copyOf(director.staged);
  }

  private void openAtGates() {
    List<Forklift> waiting = new ArrayList<>(fleet);
    // Approaches come in pairs. Every gate gets one forklift before any gets its second.
    for (int side = 0; side < 2; side++) {
      for (int gate = 0; gate < warehouse.doorways().size(); gate++) {
        if (waiting.size() > fleet.size() / 4) {
          Warehouse.Approach approach = warehouse.approaches().get(2 * gate + (gate + side) % 2);
          Vec start = approach.start().position();
          waiting.sort(Comparator.comparingDouble(f -> f.bay.stop().distanceTo(start)));
          dispatcher.startAt(waiting.remove(0), approach);
        }
      }
    }
  }

  /** Makes every decision that is due by the given time. */
  public void advanceTo(double timeS) {
    lifts.clear();
    for (; nextStep * Leg.STEP_S <= timeS; nextStep++) {
      fleetGrid = new Grid<>();
      if (stage != null && !windingDown) {
        stage.direct(nextStep);
      }
      if (director != null && !windingDown && !shiftOver) {
        director.direct(nextStep);
      }
      for (Forklift forklift : vehicles) {
        if (stage == null) {
          work(forklift);
        }
        Vec forks = forklift.trip.poseAtHalfStep(2 * nextStep).offset(Slot.FORK_REACH_M, 0);
        forklift.load.forEach(pallet -> pallet.moveTo(forks));
        if (!forklift.isHandTruck()) {
          fleetGrid.add(forks, forklift);
        }
      }
    }
  }

  private void work(Forklift forklift) {
    forklift.handlePallets(nextStep, lifts::add);
    if (windingDown) {
      tryToHalt(forklift, nextStep);
    } else if (!shiftOver
        && nextStep >= forklift.nextTourStep
        && (director == null || !director.claims(forklift, nextStep))) {
      dispatcher.dispatch(forklift, nextStep);
    }
  }

  private void tryToHalt(Forklift forklift, int step) {
    if (!forklift.halting && !forklift.trip.hasActAhead(step)) {
      Trip braking = forklift.trip.brakingFrom(step);
      Vec end = braking.poseAtHalfStep(2 * braking.lastStep()).position();
      if (warehouse.doorways().stream()
              .allMatch(d -> d.position().distanceTo(end) > CLEAR_OF_GATE_M)
          && fleet.stream().noneMatch(f -> !f.equals(forklift) && braking.meets(f.trip, step))) {
        forklift.trip = braking;
        forklift.halting = true;
      }
    }
  }

  /** From now on each forklift halts as soon as it is clear of the gates and in nobody's way. */
  public void windDown() {
    windingDown = true;
  }

  /**
   * From now on each forklift finishes its tour and stays in its bay, so no pallet is left carried.
   */
  public void endShift() {
    shiftOver = true;
  }

  /** The loadings and unloadings of the last advance. */
  public List<Lift> lifts() {
    return List.copyOf(lifts);
  }

  public boolean isAtRest() {
    return (windingDown || shiftOver)
        && vehicles.stream().allMatch(f -> f.trip.lastStep() < nextStep);
  }

  public List<Forklift> fleet() {
    return fleet;
  }

  /** The fleet, then any hand trucks. */
  public List<Forklift> vehicles() {
    return vehicles;
  }

  public List<Pallet> pallets() {
    return stock.pallets;
  }

  /** Sets down a stack that no forklift will fetch. Only gates hear it. */
  public void park(Vec position, int pallets) {
    stock.park(position, pallets);
  }

  /** The stacks that stand on the floor within a radius, each lowest first. */
  public List<List<Pallet>> standingNear(Vec centre, double radiusM) {
    List<List<Pallet>> stacks = new ArrayList<>();
    for (Pallet stray : stock.strays) {
      if (stray.position().distanceTo(centre) < radiusM) {
        stacks.add(List.of(stray));
      }
    }
    for (List<Pallet> stack : stock.parkedStacks) {
      if (stack.get(0).position().distanceTo(centre) < radiusM) {
        stacks.add(stack);
      }
    }
    for (Stock.Place place : stock.floorPlaces) {
      if (place.position.distanceTo(centre) < radiusM) {
        stacks.add(place.pallets);
      }
    }
    return stacks;
  }

  /** The forklifts whose forks were within a radius at the last half second. */
  public List<Forklift> fleetNear(Vec centre, double radiusM) {
    return fleetGrid.near(centre, radiusM);
  }

  /** Whatever stands within a radius, in racks too. An empty slot gives an empty stack. */
  public List<Stack> stacksNear(Vec centre, double radiusM) {
    return stock.stacks.near(centre, radiusM).stream().map(Supplier::get).toList();
  }
}
