package dev.forktrail.engine.signal;

import dev.forktrail.engine.math.FastMath;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Follows one phone's fixes with two interacting models: at rest and driving. */
record Course(Place fix, Motion resting, Motion driving, double drivingChance) {
  /** The share of a fix's variance that changes from fix to fix; the rest belongs to the place. */
  private static final double JITTER_SHARE = 0.6;

  private static final double SWITCHES_PER_S = 0.05;
  private static final double LEAST_DRIVING_CHANCE = 1e-3;

  /** A fix beyond this many squared deviations is trusted less. */
  private static final double OUTLIER = 12;

  static Course from(Place fix) {
    Motion start = Motion.at(fix.x(), fix.y(), noiseM2(fix));
    return new Course(fix, start, start, 0.5);
  }

  Course after(Place next) {
    double seconds = next.timeS() - fix.timeS();
    double switched = 0.5 * (1 - FastMath.exp(-2 * SWITCHES_PER_S * seconds));
    double prior = drivingChance + switched * (1 - 2 * drivingChance);
    Motion rests = resting.mixed(driving, drivingChance * switched / (1 - prior)).resting(seconds);
    Motion drives = driving.mixed(resting, (1 - drivingChance) * switched / prior).driving(seconds);
    double noiseM2 = noiseM2(next);
    noiseM2 *= Math.max(1, drives.squaredDistance(next) / (drives.ofPlace() + noiseM2) / OUTLIER);
    double forRest = rests.logLikelihood(next, noiseM2) - drives.logLikelihood(next, noiseM2);
    double chance = prior / (prior + (1 - prior) * FastMath.exp(forRest));
    return new Course(
        next,
        rests.corrected(next, noiseM2),
        drives.corrected(next, noiseM2),
        FastMath.clamp(chance, LEAST_DRIVING_CHANCE, 0.999));
  }

  /**
   * The place at or after the last fix. Most of a fix's error stays however long the phone listens,
   * so the covariance is the fix's own, widened by the track's distance from it and by the time.
   */
  Place at(double timeS) {
    double seconds = timeS - fix.timeS();
    Motion then = resting.mixed(driving, drivingChance);
    Motion ahead = driving.driving(seconds);
    Motion now = resting.mixed(ahead, drivingChance);
    double dx = then.x() - fix.x();
    double dy = then.y() - fix.y();
    double strayM2 = Math.max(0, ahead.ofPlace() - driving.ofPlace());
    return new Place(
        timeS,
        now.x(),
        now.y(),
        fix.varianceXM2() + 0.5 * dx * dx + strayM2,
        fix.covarianceM2() + 0.5 * dx * dy,
        fix.varianceYM2() + 0.5 * dy * dy + strayM2);
  }

  private static double noiseM2(Place fix) {
    return JITTER_SHARE * (fix.varianceXM2() + fix.varianceYM2()) / 2;
  }

  void writeTo(DataOutput out) throws IOException {
    Snapshots.write(
        out,
        fix.timeS(),
        fix.x(),
        fix.y(),
        fix.varianceXM2(),
        fix.covarianceM2(),
        fix.varianceYM2());
    resting.writeTo(out);
    driving.writeTo(out);
    out.writeDouble(drivingChance);
  }

  static Course readFrom(DataInput in) throws IOException {
    Place fix =
        new Place(
            in.readDouble(),
            in.readDouble(),
            in.readDouble(),
            in.readDouble(),
            in.readDouble(),
            in.readDouble());
    return new Course(fix, Motion.readFrom(in), Motion.readFrom(in), in.readDouble());
  }
}
