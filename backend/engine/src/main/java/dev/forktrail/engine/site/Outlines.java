package dev.forktrail.engine.site;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Turns the site model's outlines into JTS geometry. */
public final class Outlines {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private Outlines() {}

  /** The polygon through three or more corners, whether or not the first is repeated last. */
  public static Polygon polygon(List<Point> corners) {
    Coordinate[] ring = new Coordinate[corners.size() + 1];
    for (int i = 0; i < ring.length; i++) {
      Point corner = corners.get(i % corners.size());
      ring[i] = new Coordinate(corner.x(), corner.y());
    }
    return GEOMETRY.createPolygon(ring);
  }
}
