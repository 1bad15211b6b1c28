package dev.forktrail.engine.route;

import dev.forktrail.engine.site.Obstacle;
import dev.forktrail.engine.site.Outlines;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the open floor from which a place is reached: into a rack, but never through a wall. */
final class Approaches {
  private static final GeometryFactory GEOMETRY = new GeometryFactory();
  private static final int FARTHEST_CELLS = 32;

  /** An open cell, and the straight way from it. */
  record Approach(int cell, double distanceM) {}

  private final FloorGrid grid;
  private final STRtree walls = new STRtree();

  Approaches(SiteModel site, FloorGrid grid) {
    this.grid = grid;
    site.obstacles().stream()
        .filter(obstacle -> obstacle.kind() == Obstacle.Kind.WALL)
        .map(wall -> Outlines.polygon(wall.outline()))
        .forEach(wall -> walls.insert(wall.getEnvelopeInternal(), wall));
    walls.build();
  }

  /** The nearest cell and those about as near, so that both faces of a single rack count. */
  List<Approach> to(Point point) {
    var place = new Coordinate(point.x(), point.y());
    for (int cells = 1; cells <= FARTHEST_CELLS; cells *= 2) {
      if (!nearestWithin(place, cells).isEmpty()) {
        return nearestWithin(place, cells * 3 / 2 + 1);
      }
    }
    return List.of();
  }

  private List<Approach> nearestWithin(Coordinate place, int cells) {
    var area = new Envelope(place);
    area.expandBy(cells * grid.cellM);
    List<Approach> open = new ArrayList<>();
    grid.eachCell(
        area,
        cell -> {
          if (grid.isOpen(cell)) {
            open.add(new Approach(cell, grid.middle(cell).distance(place)));
          }
        });
    open.sort(Comparator.comparingDouble(Approach::distanceM));
    List<Approach> nearest = new ArrayList<>();
    for (Approach approach : open) {
      if (!nearest.isEmpty() && approach.distanceM() > nearest.get(0).distanceM() + grid.cellM) {
        break;
      }
      if (!wallBetween(place, grid.middle(approach.cell()))) {
        nearest.add(approach);
      }
    }
    return nearest;
  }

  /**
   * A wall that the place itself lies in does not count, as a tracked position can be that far off.
   */
  private boolean wallBetween(Coordinate place, Coordinate floor) {
    List<?> near = walls.query(new Envelope(place, floor));
    return near.stream()
        .map(Polygon.class::cast)
        .anyMatch(
            wall ->
                wall.intersects(GEOMETRY.createLineString(new Coordinate[] {place, floor}))
                    && !wall.intersects(GEOMETRY.createPoint(place)));
  }
}
