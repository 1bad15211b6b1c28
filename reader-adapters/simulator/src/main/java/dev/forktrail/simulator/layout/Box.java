package dev.forktrail.simulator.layout;

import java.util.List;

/** A named rectangle along the axes: an obstacle or a zone, of a kind that the site model knows. */
public record Box(String id, String kind, double west, double south, double east, double north) {
  public boolean contains(Vec point) {
    return point.x() >= west && point.x() < east && point.y() >= south && point.y() < north;
  }

  public List<Vec> outline() {
    return List.of(
        new Vec(west, south), new Vec(east, south), new Vec(east, north), new Vec(west, north));
  }

  /** The share of the way at which a straight line enters this box; infinite if it misses. */
  public double entry(Vec from, Vec to) {
    double x1 = (west - from.x()) / (to.x() - from.x());
    double x2 = (east - from.x()) / (to.x() - from.x());
    double y1 = (south - from.y()) / (to.y() - from.y());
    double y2 = (north - from.y()) / (to.y() - from.y());
    double enters = Math.max(0, Math.max(Math.min(x1, x2), Math.min(y1, y2)));
    double leaves = Math.min(1, Math.min(Math.max(x1, x2), Math.max(y1, y2)));
    return enters <= leaves ? enters : Double.POSITIVE_INFINITY;
  }
}
