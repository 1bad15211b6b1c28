package dev.forktrail.simulator;

import dev.forktrail.simulator.layout.Doorway;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.traffic.Forklift;
import dev.forktrail.simulator.traffic.Lift;
import dev.forktrail.simulator.traffic.Pallet;
import dev.forktrail.simulator.traffic.Pass;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What has really happened in a live run, on the wall clock. Any thread may ask. */
public final class Truth {
  private static final int TICKS_PER_POINT = 4;
  private static final int POINTS_KEPT = 30 * 60 * World.TICKS_PER_S / TICKS_PER_POINT;
  private static final int EVENTS_KEPT = 100_000;

  /**
   * A forklift's drive through a gate.
   *
   * @param action IN or OUT
   * @param time when its middle was in the doorway; start and end are 6.5 m before and after
   * @param pallets the SSCCs of its load
   */
  public record Crossing(
      String gate,
      String forklift,
      String action,
      Instant start,
      Instant time,
      Instant end,
      double speedMps,
      List<String> pallets) {}

  /**
   * A forklift's loading or unloading.
   *
   * @param time when it halted in the slot; it stays for some seconds
   * @param pallets SSCCs, lowest first
   */
  public record Handling(
      String forklift,
      Lift.Kind kind,
      Instant time,
      String slot,
      Vec position,
      List<String> pallets) {}

  /** Where a pallet is. It has no slot on the forks or beside a gate. */
  public record Place(String zone, Vec position, @Nullable String slot) {}

  private final World world;
  private final Devices devices;
  private final Deque<Handling> handlings = new ArrayDeque<>();
  private final double originS;
  private final double firstPointS;
  private final List<String> forklifts;
  private final Deque<Crossing> crossings = new ArrayDeque<>();

  /** A ring of moments, each with x and y of every forklift. */
  private final float[][] track = new float[POINTS_KEPT][];

  private long points;

  Truth(World world, Devices devices) {
    this.world = world;
    this.devices = devices;
    originS = devices.originS;
    firstPointS = originS + world.timeS();
    forklifts = world.traffic.fleet().stream().map(Forklift::id).toList();
    addPoint();
  }

  public List<String> forklifts() {
    return forklifts;
  }

  /** Empty for an unknown forklift, and for a time not yet simulated or over half an hour ago. */
  public synchronized Optional<Vec> position(String forklift, Instant time) {
    int i = 2 * forklifts.indexOf(forklift);
    double at = (WallClock.seconds(time) - firstPointS) * World.TICKS_PER_S / TICKS_PER_POINT;
    long before = (long) Math.floor(at);
    if (i < 0 || before < Math.max(0, points - POINTS_KEPT) || before + 1 >= points) {
      return Optional.empty();
    }
    float[] a = track[(int) (before % POINTS_KEPT)];
    float[] b = track[(int) ((before + 1) % POINTS_KEPT)];
    Vec step = new Vec(b[i] - a[i], b[i + 1] - a[i + 1]);
    return Optional.of(new Vec(a[i], a[i + 1]).plus(step, at - Math.floor(at)));
  }

  /** The crossings that have ended, oldest first. */
  public synchronized List<Crossing> crossings() {
    return List.copyOf(crossings);
  }

  /** The zone of each pallet now, by SSCC. */
  public Map<String, String> palletZones() {
    Map<String, String> zones = new TreeMap<>();
    world.traffic.pallets().forEach(pallet -> zones.put(pallet.sscc(), pallet.zone()));
    return zones;
  }

  /** Where each pallet is now, by SSCC. */
  public Map<String, Place> palletPlaces() {
    Map<String, Place> places = new TreeMap<>();
    world
        .traffic
        .pallets()
        .forEach(p -> places.put(p.sscc(), new Place(p.zone(), p.position(), p.slot())));
    return places;
  }

  /** The loadings and unloadings so far, oldest first. */
  public synchronized List<Handling> handlings() {
    return List.copyOf(handlings);
  }

  /**
   * Since when a gate's stack light has been on. Empty while it is off, and for an unknown gate.
   */
  public Optional<Instant> lightOnSince(String gate) {
    int index = world.warehouse.doorways().stream().map(Doorway::id).toList().indexOf(gate);
    return index < 0
        ? Optional.empty()
        : devices
            .readers
            .get(index)
            .outputOnSinceS(Doorway.STACK_LIGHT_PORT)
            .map(WallClock::instant);
  }

  synchronized void afterTick(List<Pass> ended) {
    world.traffic.lifts().forEach(this::add);
    ended.stream().filter(pass -> !pass.action().equals("NONE")).forEach(this::add);
    if (world.ticks() % TICKS_PER_POINT == 0) {
      addPoint();
    }
  }

  private void add(Pass pass) {
    if (crossings.size() == EVENTS_KEPT) {
      crossings.removeFirst();
    }
    crossings.add(
        new Crossing(
            pass.gate(),
            pass.forklift().id(),
            pass.action(),
            WallClock.instant(originS + pass.startS()),
            WallClock.instant(originS + pass.timeS()),
            WallClock.instant(originS + pass.endS()),
            pass.speedMps(),
            pass.pallets().stream().map(Pallet::sscc).toList()));
  }

  private void add(Lift lift) {
    if (handlings.size() == EVENTS_KEPT) {
      handlings.removeFirst();
    }
    handlings.add(
        new Handling(
            lift.forklift().id(),
            lift.kind(),
            WallClock.instant(originS + lift.timeS()),
            lift.slot().id(),
            lift.slot().palletPlace(),
            lift.pallets().stream().map(Pallet::sscc).toList()));
  }

  private void addPoint() {
    float[] point = new float[2 * forklifts.size()];
    for (Forklift forklift : world.traffic.fleet()) {
      Vec position = forklift.pose(world.timeS()).position();
      point[2 * forklift.index()] = (float) position.x();
      point[2 * forklift.index() + 1] = (float) position.y();
    }
    track[(int) (points++ % POINTS_KEPT)] = point;
  }
}
