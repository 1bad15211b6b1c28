package dev.forktrail.engine.safety;

import dev.forktrail.engine.site.Obstacle;
import dev.forktrail.engine.site.Outlines;
import dev.forktrail.engine.site.SiteModel;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** The racks and walls, which no collision happens through. */
final class Barriers {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  private final STRtree obstacles = new STRtree();

  Barriers(SiteModel site) {
    for (Obstacle obstacle : site.obstacles()) {
      Polygon outline = Outlines.polygon(obstacle.outline());
      obstacles.insert(outline.getEnvelopeInternal(), outline);
    }
  }

  /**
   * Whether either would hit something before they meet, or something stands between them then.
   * That they cannot see each other now is no barrier: it is a blind corner.
   */
  boolean keepApart(Body one, Body other, double meetInS) {
    LineString way =
        GEOMETRY.createLineString(
            Stream.of(
                    one.placeIn(0), one.placeIn(meetInS), other.placeIn(meetInS), other.placeIn(0))
                .map(place -> new Coordinate(place.x(), place.y()))
                .toArray(Coordinate[]::new));
    List<?> near = obstacles.query(way.getEnvelopeInternal());
    return near.stream().anyMatch(outline -> ((Polygon) outline).intersects(way));
  }
}
