package dev.forktrail.engine.signal;

import dev.forktrail.engine.math.FastMath;
import dev.forktrail.engine.site.Obstacle;
import dev.forktrail.engine.site.Outlines;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** Where a phone can be at all: inside the outline and outside every rack and wall. */
final class Floor {
  private static final double NUDGE_STEP_M = 0.25;
  private static final int NUDGE_DIRECTIONS = 12;

  private final @Nullable IndexedPointInAreaLocator outline;
  private final STRtree obstacles = new STRtree();

  /** Of the outline, or else of the access points. */
  private final Envelope bounds = new Envelope();

  Floor(SiteModel site) {
    if (isArea(site.outline())) {
      Polygon shape = Outlines.polygon(site.outline());
      outline = new IndexedPointInAreaLocator(shape);
      bounds.init(shape.getEnvelopeInternal());
    } else {
      outline = null;
      site.accessPoints()
          .forEach(it -> bounds.expandToInclude(it.position().x(), it.position().y()));
    }
    for (Obstacle obstacle : site.obstacles()) {
      if (isArea(obstacle.outline())) {
        Polygon shape = Outlines.polygon(obstacle.outline());
        obstacles.insert(shape.getEnvelopeInternal(), new IndexedPointInAreaLocator(shape));
      }
    }
  }

  boolean isFree(double x, double y) {
    Coordinate at = new Coordinate(x, y);
    if (outline != null && outline.locate(at) == Location.EXTERIOR) {
      return false;
    }
    for (Object near : obstacles.query(new Envelope(at))) {
      if (((IndexedPointInAreaLocator) near).locate(at) == Location.INTERIOR) {
        return false;
      }
    }
    return true;
  }

  /** Zero on a site with an outline. */
  double beyondAccessPointsM(double x, double y) {
    return outline == null ? bounds.distance(new Envelope(x, x, y, y)) : 0;
  }

  /** The part of the site within reach of a place. */
  Envelope around(Point centre, double reachM, double beyondAccessPointsM) {
    Envelope site = bounds.copy();
    site.expandBy(outline == null ? beyondAccessPointsM : 0);
    Envelope near = new Envelope(centre.x(), centre.x(), centre.y(), centre.y());
    near.expandBy(reachM);
    return near.intersection(site);
  }

  /** Moves a mean that fell between two aisles onto the nearest free floor within its radius. */
  Place nudged(Place place) {
    if (isFree(place.x(), place.y())) {
      return place;
    }
    for (double awayM = NUDGE_STEP_M;
        awayM < place.accuracyM();
        awayM = 1.2 * awayM + NUDGE_STEP_M) {
      for (int i = 0; i < NUDGE_DIRECTIONS; i++) {
        double dx = awayM * FastMath.cos(2 * Math.PI * i / NUDGE_DIRECTIONS);
        double dy = awayM * FastMath.sin(2 * Math.PI * i / NUDGE_DIRECTIONS);
        if (isFree(place.x() + dx, place.y() + dy)) {
          return new Place(
              place.timeS(),
              place.x() + dx,
              place.y() + dy,
              place.varianceXM2() + dx * dx,
              place.covarianceM2() + dx * dy,
              place.varianceYM2() + dy * dy);
        }
      }
    }
    return place;
  }

  private static boolean isArea(List<Point> corners) {
    return corners.stream().distinct().count() >= 3;
  }
}
