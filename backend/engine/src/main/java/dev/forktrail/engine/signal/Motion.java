package dev.forktrail.engine.signal;

import dev.forktrail.engine.math.FastMath;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** A Kalman filter's place and velocity. Both axes share one covariance. */
record Motion(
    double x, double y, double vx, double vy, double ofPlace, double ofBoth, double ofSpeed) {
  private static final double SPEED_VARIANCE = 2;
  private static final double SPEED_MEMORY_S = 4;
  private static final double CREEP_M2_PER_S = 0.002;

  static Motion at(double x, double y, double varianceM2) {
    return new Motion(x, y, 0, 0, varianceM2, 0, SPEED_VARIANCE);
  }

  Motion resting(double seconds) {
    return new Motion(x, y, 0, 0, ofPlace + CREEP_M2_PER_S * seconds, 0, 0);
  }

  /** The velocity is an Ornstein-Uhlenbeck process, and the place its exact integral. */
  Motion driving(double seconds) {
    double kept = StrictMath.exp(-seconds / SPEED_MEMORY_S);
    double reachS = SPEED_MEMORY_S * (1 - kept);
    double strayM2 = SPEED_VARIANCE * (2 * SPEED_MEMORY_S * (seconds - reachS) - reachS * reachS);
    return new Motion(
        x + reachS * vx,
        y + reachS * vy,
        kept * vx,
        kept * vy,
        ofPlace + 2 * reachS * ofBoth + reachS * reachS * ofSpeed + Math.max(0, strayM2),
        kept * (ofBoth + reachS * ofSpeed) + SPEED_VARIANCE * reachS * (1 - kept),
        kept * kept * ofSpeed + SPEED_VARIANCE * (1 - kept * kept));
  }

  double logLikelihood(Place fix, double noiseM2) {
    return -0.5 * squaredDistance(fix) / (ofPlace + noiseM2) - FastMath.log(ofPlace + noiseM2);
  }

  double squaredDistance(Place fix) {
    return (fix.x() - x) * (fix.x() - x) + (fix.y() - y) * (fix.y() - y);
  }

  Motion corrected(Place fix, double noiseM2) {
    double toPlace = ofPlace / (ofPlace + noiseM2);
    double toSpeed = ofBoth / (ofPlace + noiseM2);
    double dx = fix.x() - x;
    double dy = fix.y() - y;
    return new Motion(
        x + toPlace * dx,
        y + toPlace * dy,
        vx + toSpeed * dx,
        vy + toSpeed * dy,
        (1 - toPlace) * ofPlace,
        (1 - toPlace) * ofBoth,
        ofSpeed - toSpeed * ofBoth);
  }

  /** The mean and covariance of a mixture that holds the given share of the other. */
  Motion mixed(Motion other, double share) {
    double dx = other.x - x;
    double dy = other.y - y;
    double dvx = other.vx - vx;
    double dvy = other.vy - vy;
    double spread = share * (1 - share) / 2;
    return new Motion(
        x + share * dx,
        y + share * dy,
        vx + share * dvx,
        vy + share * dvy,
        ofPlace + share * (other.ofPlace - ofPlace) + spread * (dx * dx + dy * dy),
        ofBoth + share * (other.ofBoth - ofBoth) + spread * (dx * dvx + dy * dvy),
        ofSpeed + share * (other.ofSpeed - ofSpeed) + spread * (dvx * dvx + dvy * dvy));
  }

  void writeTo(DataOutput out) throws IOException {
    Snapshots.write(out, x, y, vx, vy, ofPlace, ofBoth, ofSpeed);
  }

  static Motion readFrom(DataInput in) throws IOException {
    return new Motion(
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble());
  }
}
