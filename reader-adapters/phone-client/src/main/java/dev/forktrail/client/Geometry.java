package dev.forktrail.client;

import org.jspecify.annotations.Nullable;

/** The information matrix of the ranges chosen so far, to favour the direction that they lack. */
final class Geometry {
  private static final double PRIOR = 0.5;

  private final @Nullable Receipt place;
  private double xx = PRIOR;
  private double xy;
  private double yy = PRIOR;

  Geometry(@Nullable Receipt place) {
    this.place = place;
  }

  /** The variance along the line to this peer, or its mean over all lines if that is unknown. */
  double novelty(Peer peer) {
    double determinant = xx * yy - xy * xy;
    if (place == null || !peer.listed) {
      return (xx + yy) / 2 / determinant;
    }
    double[] u = direction(place, peer);
    return (yy * u[0] * u[0] - 2 * xy * u[0] * u[1] + xx * u[1] * u[1]) / determinant;
  }

  void add(Peer peer, double weight) {
    if (place != null && peer.listed) {
      double[] u = direction(place, peer);
      xx += weight * u[0] * u[0];
      xy += weight * u[0] * u[1];
      yy += weight * u[1] * u[1];
    }
  }

  /** The level part of a unit vector, for a peer 3 m up: one straight overhead says little. */
  private static double[] direction(Receipt from, Peer to) {
    double dx = to.x - from.x;
    double dy = to.y - from.y;
    double distanceM = Math.sqrt(dx * dx + dy * dy + 9);
    return new double[] {dx / distanceM, dy / distanceM};
  }
}
