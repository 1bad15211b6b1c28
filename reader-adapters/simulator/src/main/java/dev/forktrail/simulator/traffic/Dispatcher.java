package dev.forktrail.simulator.traffic;

import dev.forktrail.simulator.layout.Slot;
import dev.forktrail.simulator.layout.Slot.Use;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.layout.Warehouse;
import dev.forktrail.simulator.traffic.Stock.Place;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Gives forklifts their work: tours of a few pallet moves that end back in their own bay. */
final class Dispatcher {
  private static final double WORKING_REACH_M = 60;
  private static final int MOVES_PER_TOUR = 2;
  private static final List<Use> USES = List.of(Use.RACK, Use.RACK, Use.STAGING, Use.APRON);

  private final Warehouse warehouse;
  private final Stock stock;
  private final List<Forklift> fleet;
  private final SplittableRandom random;

  Dispatcher(Warehouse warehouse, Stock stock, List<Forklift> fleet, SplittableRandom random) {
    this.warehouse = warehouse;
    this.stock = stock;
    this.fleet = fleet;
    this.random = random;
  }

  Trip parkedIn(Slot bay) {
    Tour tour = new Tour(warehouse.roads(), bay.exit(), random);
    tour.reverseOutOf(bay, 0);
    return new Trip(tour.legs, List.of(new Progress(0, 0, 0, 0)));
  }

  /** Opens the day with the forklift loaded and close to a gate, if there is room. */
  void startAt(Forklift forklift, Warehouse.Approach approach) {
    Vec start = approach.start().position();
    Optional<Place> target = stock.choose(approach.beyond(), start.x(), 22, Dispatcher::isEmpty);
    if (target.isPresent()) {
      Tour tour = new Tour(warehouse.roads(), approach.start(), random);
      call(tour, target.get());
      addMove(tour, forklift, approach.beyond());
      if (depart(forklift, tour, 0)) {
        forklift.load = stock.newLoad(start);
      }
    }
  }

  void dispatch(Forklift forklift, int step) {
    Tour tour = new Tour(warehouse.roads(), forklift.bay.exit(), random);
    tour.reverseOutOf(forklift.bay, 0);
    Use last = anyUse();
    for (int move = 0; move < MOVES_PER_TOUR; move++) {
      last = addMove(tour, forklift, last);
    }
    depart(forklift, tour, step);
  }

  /** Adds a move to another zone, if one can be found, and tells at what kind of slot it ends. */
  private Use addMove(Tour tour, Forklift forklift, Use from) {
    double x = forklift.bay.stop().x();
    Optional<Place> source = stock.choose(from, x, WORKING_REACH_M, place -> !isEmpty(place));
    for (int attempt = 0; source.isPresent() && attempt < USES.size(); attempt++) {
      Use to = anyUse();
      String zone = warehouse.zoneAt(source.get().position);
      Optional<Place> target =
          stock
              .choose(to, x, WORKING_REACH_M, Dispatcher::isEmpty)
              .filter(place -> !warehouse.zoneAt(place.position).equals(zone));
      if (target.isPresent()) {
        call(tour, source.get());
        call(tour, target.get());
        return to;
      }
    }
    return anyUse();
  }

  private boolean depart(Forklift forklift, Tour tour, int step) {
    tour.driveInto(forklift.bay);
    List<Trip> others = fleet.stream().filter(f -> !f.equals(forklift)).map(f -> f.trip).toList();
    Optional<Trip> trip =
        tour.calls.isEmpty() ? Optional.empty() : new Scheduler(tour.legs, others).schedule(step);
    if (trip.isEmpty()) {
      tour.calls.forEach(call -> call.place().claimed = false);
      forklift.nextTourStep = step + random.nextInt(2, 10);
      return false;
    }
    forklift.trip = trip.get();
    forklift.calls.addAll(tour.calls);
    forklift.nextTourStep = forklift.trip.lastStep() + random.nextInt(6, 60);
    return true;
  }

  private static void call(Tour tour, Place place) {
    place.claimed = true;
    tour.callAt(place);
  }

  private Use anyUse() {
    return USES.get(random.nextInt(USES.size()));
  }

  private static boolean isEmpty(Place place) {
    return place.pallets.isEmpty();
  }
}
