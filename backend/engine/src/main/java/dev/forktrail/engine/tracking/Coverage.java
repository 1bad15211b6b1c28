package dev.forktrail.engine.tracking;

import dev.forktrail.engine.math.FastMath;
import java.util.Collection;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/**
 * The area that the access points span. A row of access points cannot tell a place from its mirror
 * image; on a site with no outline, the side toward the other access points is the likelier.
 */
final class Coverage {
  static final Coverage EVERYWHERE = new Coverage(new Coordinate[0]);

  private static final double MARGIN_M = 1;
  private static final double FADE_M = 4;

  /** The hull's corners, anticlockwise, with the first repeated at the end. */
  private final Coordinate[] ring;

  private final double[] perEdgeM;

  private Coverage(Coordinate[] ring) {
    this.ring = ring;
    perEdgeM = new double[Math.max(0, ring.length - 1)];
    for (int i = 0; i < perEdgeM.length; i++) {
      perEdgeM[i] = 1 / FastMath.length(ring[i + 1].x - ring[i].x, ring[i + 1].y - ring[i].y);
    }
  }

  static Coverage of(Collection<Anchor> anchors) {
    Coordinate[] places =
        anchors.stream().map(it -> new Coordinate(it.x(), it.y())).toArray(Coordinate[]::new);
    if (!(new ConvexHull(places, new GeometryFactory()).getConvexHull() instanceof Polygon hull)) {
      return EVERYWHERE;
    }
    Coordinate[] ring = hull.getCoordinates();
    if (!Orientation.isCCW(ring)) {
      CoordinateArrays.reverse(ring);
    }
    return new Coverage(ring);
  }

  /** From 0 inside to 1 well outside, where it stays, so that a far track is not pulled in. */
  double outsideness(double x, double y) {
    double outsideM = 0;
    for (int i = 0; i < perEdgeM.length; i++) {
      Coordinate from = ring[i];
      Coordinate to = ring[i + 1];
      double rightM =
          ((x - from.x) * (to.y - from.y) - (y - from.y) * (to.x - from.x)) * perEdgeM[i];
      outsideM = rightM > outsideM ? rightM : outsideM;
    }
    return FastMath.clamp((outsideM - MARGIN_M) / FADE_M, 0, 1);
  }
}
