package dev.forktrail.engine.tracking;

import dev.forktrail.engine.event.Event;
import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Forklift;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.SiteModelBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A synthetic drive in a 40 × 30 m hall, as its phone reports it twice a second. */
final class Drive {
  static final String FORKLIFT = "FL1";
  static final double PHONE_HEIGHT_M = 2;
  static final List<AccessPoint> ACCESS_POINTS =
      List.of(
          new AccessPoint("a", new Point(0, 0), 8),
          new AccessPoint("b", new Point(20, 0), 8),
          new AccessPoint("c", new Point(40, 0), 8),
          new AccessPoint("d", new Point(0, 30), 8),
          new AccessPoint("e", new Point(20, 30), 8),
          new AccessPoint("f", new Point(40, 30), 8));
  private static final double TICK_S = 0.05;
  private static final int TICKS_PER_BATCH = 10;

  /** One upload, and the truth at its end. */
  record Batch(List<Observation> observations, double timeS, Point place) {}

  final List<Batch> batches = new ArrayList<>();
  final List<Event> events = new ArrayList<>();
  double offsetM;
  double scale;
  double blockedShare = 0.2;
  int ticksPerRange = 1;

  /** The vertical on the phone's axes; empty for a phone with no motion sensors. */
  double[] up = {};

  private final Random random;
  private int ticks;
  private int ranges;
  private Point place;
  private double headingRad;
  private double feltSpeedMps;

  Drive(long seed, double x, double y) {
    random = new Random(seed);
    place = new Point(x, y);
  }

  static SiteModelBuilder hall() {
    return SiteModel.builder()
        .accessPoints(ACCESS_POINTS)
        .forklifts(List.of(new Forklift(FORKLIFT, List.of(), PHONE_HEIGHT_M, 3, 1.2)));
  }

  static FleetTracker tracker(SiteModel site) {
    FleetTracker tracker = new FleetTracker(1);
    tracker.configure(site);
    return tracker;
  }

  static List<Point> box(double x1, double y1, double x2, double y2) {
    return List.of(new Point(x1, y1), new Point(x2, y1), new Point(x2, y2), new Point(x1, y2));
  }

  Drive go(double seconds, double speedMps, double turnRadPerS) {
    for (int batch = 0; batch < seconds * 2; batch++) {
      List<Observation> observations = new ArrayList<>();
      for (int tick = 0; tick < TICKS_PER_BATCH; tick++) {
        ticks++;
        headingRad += turnRadPerS * TICK_S;
        place =
            new Point(
                place.x() + speedMps * TICK_S * StrictMath.cos(headingRad),
                place.y() + speedMps * TICK_S * StrictMath.sin(headingRad));
        double rate = turnRadPerS + 0.003 + 0.01 * random.nextGaussian();
        if (up.length > 0) {
          observations.add(motion(rate, speedMps));
        }
        if (ticks % ticksPerRange == 0) {
          observations.add(range(ACCESS_POINTS.get(ranges++ % ACCESS_POINTS.size())));
        }
      }
      batches.add(new Batch(observations, ticks * TICK_S, place));
    }
    return this;
  }

  /** Laps of 20 s at 3 m/s that reach 15 m east and 9.5 m north of the start. */
  Drive laps(int count) {
    for (int half = 0; half < 2 * count; half++) {
      go(5, 3, 0).go(5, 3, Math.PI / 5);
    }
    return this;
  }

  Drive carriedTo(double x, double y) {
    place = new Point(x, y);
    return this;
  }

  Drive silent(double seconds) {
    ticks += (int) (seconds / TICK_S);
    return this;
  }

  /** Feeds the batches made since the last call. */
  Outcome feed(FleetTracker tracker) {
    List<ForkliftPosition> positions = new ArrayList<>();
    for (Batch batch : batches) {
      events.addAll(tracker.accept(FORKLIFT, batch.observations()));
      positions.add((ForkliftPosition) events.get(events.size() - 1));
    }
    Outcome outcome = new Outcome(positions, batches.stream().map(Batch::place).toList());
    batches.clear();
    return outcome;
  }

  /** Forward is the level direction nearest to the phone's x axis. */
  private MotionSample motion(double rate, double speedMps) {
    double forward = Math.max(-4, Math.min(4, (speedMps - feltSpeedMps) / TICK_S));
    feltSpeedMps += forward * TICK_S;
    double left = speedMps * rate;
    double shake = speedMps == 0 ? 0.02 : 0.3;
    double[] ahead = {1 - up[0] * up[0], -up[0] * up[1], -up[0] * up[2]};
    double length = Math.sqrt(ahead[0]);
    double[] felt = new double[3];
    for (int i = 0; i < 3; i++) {
      double across = up[(i + 1) % 3] * ahead[(i + 2) % 3] - up[(i + 2) % 3] * ahead[(i + 1) % 3];
      felt[i] =
          9.81 * up[i]
              + (forward * ahead[i] + left * across) / length
              + shake * random.nextGaussian();
    }
    return new MotionSample(
        ticks * TICK_S, felt[0], felt[1], felt[2], rate * up[0], rate * up[1], rate * up[2]);
  }

  private Range range(AccessPoint point) {
    double distanceM =
        StrictMath.hypot(place.distanceTo(point.position()), point.heightM() - PHONE_HEIGHT_M);
    double detourM =
        random.nextDouble() < blockedShare ? -6 * StrictMath.log(random.nextDouble()) : 0;
    double rangeM = distanceM * (1 + scale) + offsetM + 0.6 * random.nextGaussian() + detourM;
    return new Range(ticks * TICK_S, point.bssid(), rangeM, Double.NaN, Double.NaN);
  }
}
