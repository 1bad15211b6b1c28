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

  private static final double MARGIN_M = 1.3;
  private static final double FADE_M = 5.4;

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
    return FastMath.clamp((outsideM(x, y, farthestEdge(x, y)) - MARGIN_M) / FADE_M, 0, 1);
  }

  /** The edge that the place is most beyond, or least within; -1 when there are none. */
  int farthestEdge(double x, double y) {
    int farthest = -1;
    for (int edge = 0; edge < perEdgeM.length; edge++) {
      farthest = outsideM(x, y, edge) > outsideM(x, y, farthest) ? edge : farthest;
    }
    return farthest;
  }

  double outsideM(double x, double y, int edge) {
    return edge < 0
        ? Double.NEGATIVE_INFINITY
        : (x - ring[edge].x) * outwardEast(edge) + (y - ring[edge].y) * outwardNorth(edge);
  }

  double outwardEast(int edge) {
    return (ring[edge + 1].y - ring[edge].y) * perEdgeM[edge];
  }

  double outwardNorth(int edge) {
    return (ring[edge].x - ring[edge + 1].x) * perEdgeM[edge];
  }
}
