package dev.forktrail.engine.site;

/** A place on the floor, in metres east and north of the site's origin. */
public record Point(double x, double y) {
  public double distanceTo(Point other) {
    double dx = other.x - x;
    double dy = other.y - y;
    return Math.sqrt(dx * dx + dy * dy);
  }
}
