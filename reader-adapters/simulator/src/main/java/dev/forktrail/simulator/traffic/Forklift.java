package dev.forktrail.simulator.traffic;

import dev.forktrail.simulator.layout.Slot;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** A forklift with its tags, its load and its current trip. A hand truck is one with no tags. */
public final class Forklift {
  public static final double LENGTH_M = 2.4;
  public static final double WIDTH_M = 1.2;
  public static final double PHONE_HEIGHT_M = 2;

  final Slot bay;
  final Deque<Tour.Call> calls = new ArrayDeque<>();
  Trip trip;
  List<Pallet> load = List.of();
  Manoeuvre manoeuvre = Manoeuvre.ORDINARY;
  int nextTourStep;
  boolean halting;
  private final int index;
  private final String id;
  private final List<String> tags;

  Forklift(int index, Slot bay, Trip parked) {
    this(index, "FL" + (index + 1), List.of(tag(index, 1), tag(index, 2)), bay, parked);
  }

  private Forklift(int index, String id, List<String> tags, Slot bay, Trip parked) {
    this.index = index;
    this.id = id;
    this.tags = tags;
    this.bay = bay;
    trip = parked;
  }

  static Forklift handTruck(int index, Slot bay, Trip parked) {
    return new Forklift(index, "HT" + (index + 1), List.of(), bay, parked);
  }

  private static String tag(int index, int number) {
    return String.format(Locale.ROOT, "E280F700%08X%08X", index + 1, number);
  }

  public int index() {
    return index;
  }

  public String id() {
    return id;
  }

  public boolean isHandTruck() {
    return tags.isEmpty();
  }

  /** The EPCs of the upper and the lower tag. */
  public List<String> tags() {
    return tags;
  }

  /** The pallets on the forks, lowest first. */
  public List<Pallet> load() {
    return load;
  }

  /** Exact for any time in the current tick. */
  public Pose pose(double timeS) {
    return trip.pose(timeS);
  }

  /** Negative while reversing. */
  public double speedMps(double timeS) {
    return trip.speedMps(timeS);
  }

  void handlePallets(int step, Consumer<Lift> lifts) {
    while (!calls.isEmpty() && trip.progress(step).leg() >= calls.getFirst().leg()) {
      Stock.Place place = calls.removeFirst().place();
      List<Pallet> taken = place.pallets;
      load.forEach(pallet -> pallet.putInto(place.slot));
      Lift.Kind kind = load.isEmpty() ? Lift.Kind.LOADED : Lift.Kind.UNLOADED;
      lifts.accept(
          new Lift(step * Leg.STEP_S, kind, this, place.slot, load.isEmpty() ? taken : load));
      place.pallets = load;
      place.claimed = false;
      load = taken;
    }
  }
}
