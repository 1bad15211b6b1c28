package dev.forktrail.simulator.traffic;

import dev.forktrail.simulator.layout.Doorway;
import dev.forktrail.simulator.layout.Grid;
import dev.forktrail.simulator.layout.Slot;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.layout.Warehouse;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Every pallet, and what stands in each slot. */
final class Stock {
  private static final double RACK_SHARE_FULL = 0.15;
  private static final double FLOOR_SHARE_FULL = 0.45;
  private static final double SHARE_STACKED = 0.2;

  /** A slot with its pallets, lowest first. A tour that will call there claims it. */
  static final class Place {
    final Slot slot;
    final Vec position;
    List<Pallet> pallets = List.of();
    boolean claimed;

    Place(Slot slot) {
      this.slot = slot;
      position = slot.palletPlace();
    }
  }

  final List<Pallet> pallets = new ArrayList<>();
  final List<Pallet> strays = new ArrayList<>();
  final List<List<Pallet>> parkedStacks = new ArrayList<>();
  final List<Place> floorPlaces = new ArrayList<>();
  final Grid<Supplier<Stack>> stacks = new Grid<>();
  private final List<Place> rackPlaces = new ArrayList<>();
  private final Warehouse warehouse;
  private final SplittableRandom random;

  Stock(Warehouse warehouse, SplittableRandom random) {
    this.warehouse = warehouse;
    this.random = random;
    for (Slot slot : warehouse.slots()) {
      if (slot.use() != Slot.Use.PARKING) {
        Place place = new Place(slot);
        boolean rack = slot.use() == Slot.Use.RACK;
        (rack ? rackPlaces : floorPlaces).add(place);
        Pose pose = new Pose(place.position, slot.stop().directionTo(place.position));
        stacks.add(place.position, () -> new Stack(pose, place.pallets));
        if (random.nextDouble() < (rack ? RACK_SHARE_FULL : FLOOR_SHARE_FULL)) {
          place.pallets = newLoad(place.position);
          place.pallets.forEach(pallet -> pallet.putInto(slot));
        }
      }
    }
    for (Doorway doorway : warehouse.doorways()) {
      for (int side = -1; side <= 1; side += 2) {
        Vec offset = new Vec(side * random.nextDouble(3, 3.8), random.nextDouble(1, 3.5));
        Pallet stray = newPallet(doorway.position().plus(offset, 1));
        strays.add(stray);
        Stack stack = new Stack(new Pose(stray.position(), new Vec(0, 1)), List.of(stray));
        stacks.add(stray.position(), () -> stack);
      }
    }
  }

  List<Pallet> newLoad(Vec position) {
    return random.nextDouble() < SHARE_STACKED
        ? List.of(newPallet(position), newPallet(position))
        : List.of(newPallet(position));
  }

  void park(Vec position, int pallets) {
    parkedStacks.add(Stream.generate(() -> newPallet(position)).limit(pallets).toList());
  }

  private Pallet newPallet(Vec position) {
    Pallet pallet = new Pallet(pallets.size() + 1, position, warehouse.zoneAt(position));
    pallets.add(pallet);
    return pallet;
  }

  /** A random unclaimed place of one use, no farther east or west than the given reach. */
  Optional<Place> choose(Slot.Use use, double x, double reachM, Predicate<Place> suits) {
    List<Place> choices = new ArrayList<>();
    for (Place place : use == Slot.Use.RACK ? rackPlaces : floorPlaces) {
      if (Math.abs(place.position.x() - x) < reachM
          && place.slot.use() == use
          && !place.claimed
          && suits.test(place)) {
        choices.add(place);
      }
    }
    return choices.isEmpty()
        ? Optional.empty()
        : Optional.of(choices.get(random.nextInt(choices.size())));
  }
}
