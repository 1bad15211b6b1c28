package dev.forktrail.engine.survey;

import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Obstacle;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import java.util.List;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The floor, and what stands in a signal's way. Racks have no height, so they reach the roof. */
final class Building {
  private static final double MARGIN_M = 4;

  private final STRtree obstacles = new STRtree();
  private final Coordinate[] outline;
  private final Envelope bounds = new Envelope();

  Building(SiteModel site) {
    outline = ring(site.outline());
    for (Obstacle obstacle : site.obstacles()) {
      obstacles.insert(envelope(obstacle.outline()), ring(obstacle.outline()));
    }
    bounds.expandToInclude(envelope(site.outline()));
    if (bounds.isNull()) {
      site.zones().forEach(zone -> bounds.expandToInclude(envelope(zone.outline())));
      bounds.expandToInclude(
          envelope(site.accessPoints().stream().map(AccessPoint::position).toList()));
      bounds.expandBy(MARGIN_M);
    }
  }

  /** The outline's box, or without one that of the zones and access points. */
  Envelope bounds() {
    return bounds;
  }

  boolean isFree(Point place) {
    var at = new Coordinate(place.x(), place.y());
    return (outline.length == 0 || PointLocation.isInRing(at, outline))
        && obstacles.query(new Envelope(at)).stream()
            .noneMatch(ring -> PointLocation.isInRing(at, (Coordinate[]) ring));
  }

  /** The racks and walls that the straight way between two places cuts. */
  int barriers(Point from, Point to) {
    int count = 0;
    for (Object ring : obstacles.query(new Envelope(from.x(), to.x(), from.y(), to.y()))) {
      count += cuts((Coordinate[]) ring, from, to) ? 1 : 0;
    }
    return count;
  }

  private static boolean cuts(Coordinate[] ring, Point from, Point to) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    for (int i = 1; i < ring.length; i++) {
      Coordinate a = ring[i - 1];
      Coordinate b = ring[i];
      double sideA = dx * (a.y - from.y()) - dy * (a.x - from.x());
      double sideB = dx * (b.y - from.y()) - dy * (b.x - from.x());
      if ((sideA > 0) != (sideB > 0)) {
        double along =
            ((a.x - from.x()) * (b.y - a.y) - (a.y - from.y()) * (b.x - a.x)) / (sideB - sideA);
        if (along > 0 && along < 1) {
          return true;
        }
      }
    }
    return false;
  }

  private static Coordinate[] ring(List<Point> corners) {
    var ring = new CoordinateList();
    corners.forEach(corner -> ring.add(new Coordinate(corner.x(), corner.y()), true));
    ring.closeRing();
    return ring.toCoordinateArray();
  }

  private static Envelope envelope(List<Point> points) {
    var box = new Envelope();
    points.forEach(point -> box.expandToInclude(point.x(), point.y()));
    return box;
  }
}
