package dev.forktrail.engine.signal;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.site.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;

/** One scan against the path loss of the access points whose places are known. */
final class PathLossMatch implements Likelihood {
  private static final double REACH_M = 40;
  private static final int SEEDS = 100;

  /** Without an outline, the floor is taken to fade out this far beyond the access points. */
  private static final double BEYOND_M = 4;

  /** Neighbouring access points share shadows, so a scan counts for less than its readings. */
  private static final double WEIGHT = 0.7;

  /** The prior's variance on each axis, as a share of the heard access points' own spread. */
  private static final double CENTROID_SPREAD = 0.15;

  private static final double CENTROID_DB = 10;
  private static final double LEAST_SPREAD_M2 = 50;

  private record Reading(PathLoss loss, double rssiDbm, double weight) {}

  private final List<Reading> readings = new ArrayList<>();
  private final Floor floor;
  private final PhoneGain gain;
  private final double heightM;
  private final Misfit misfit;
  private final Place centroid;
  private final Envelope around = new Envelope();

  PathLossMatch(
      Map<String, PathLoss> losses,
      Floor floor,
      PhoneGain gain,
      double heightM,
      List<Heard> scan,
      double nowS) {
    this.floor = floor;
    this.gain = gain;
    this.heightM = heightM;
    for (Heard heard : scan) {
      PathLoss loss = losses.get(heard.bssid());
      if (loss != null && heard.hasRssi()) {
        readings.add(new Reading(loss, heard.rssiDbm(), Hearing.weight(heard, nowS)));
      }
    }
    misfit = new Misfit(readings.size());
    centroid = centroid(nowS);
    readings.stream()
        .max(Comparator.comparingDouble(Reading::rssiDbm))
        .map(strongest -> strongest.loss().accessPoint.position())
        .ifPresent(at -> around.init(floor.around(at, REACH_M, 3 * BEYOND_M)));
  }

  @Override
  public double logAt(double x, double y) {
    if (!floor.isFree(x, y)) {
      return Double.NEGATIVE_INFINITY;
    }
    misfit.clear();
    for (Reading reading : readings) {
      PathLoss loss = reading.loss();
      double expectedDbm = loss.expectedDbm(loss.distanceDb(x, y, heightM)) + gain.gainDb();
      misfit.add(reading.rssiDbm() - expectedDbm, loss.varianceDb2(), reading.weight());
    }
    double beyond = floor.beyondAccessPointsM(x, y) / BEYOND_M;
    double dx = x - centroid.x();
    double dy = y - centroid.y();
    double fromCentroid =
        (dx * dx + dy * dy) / (CENTROID_SPREAD * (centroid.varianceXM2() + centroid.varianceYM2()));
    return WEIGHT * misfit.logLikelihood(gain.deviationDb())
        - 0.5 * (beyond * beyond + fromCentroid);
  }

  @Override
  public List<Point> seeds() {
    return around.isNull() ? List.of() : Search.spread(around, SEEDS);
  }

  @Override
  public double seedReachM() {
    return FastMath.clamp(Math.sqrt(around.getArea() / SEEDS), 1, REACH_M);
  }

  @Override
  public double grainM() {
    return Math.max(1, seedReachM() / 2);
  }

  /** Path loss is the last resort, and holds everywhere. */
  @Override
  public boolean fitsAt(double x, double y) {
    return true;
  }

  /** Being heard at all says that an access point is near, which the levels alone do not. */
  private Place centroid(double nowS) {
    Moments moments = new Moments();
    for (Reading reading : readings) {
      Point at = reading.loss().accessPoint.position();
      moments.add(at.x(), at.y(), reading.weight() * FastMath.exp(reading.rssiDbm() / CENTROID_DB));
    }
    return moments.place(nowS, LEAST_SPREAD_M2);
  }
}
