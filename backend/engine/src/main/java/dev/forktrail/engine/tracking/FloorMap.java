package dev.forktrail.engine.tracking;

import dev.forktrail.engine.site.Obstacle;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SiteModel;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;

/** Where a forklift can be, as a grid, so that a look-up costs the same on any site. */
final class FloorMap {
  private static final double FINEST_CELL_M = 0.2;
  private static final int MOST_CELLS_A_SIDE = 4096;

  private final Envelope bounds = new Envelope();
  private final boolean fenced;
  private final double cellsPerM;
  private final int columns;
  private final BitSet blocked = new BitSet();

  static FloorMap of(SiteModel site) {
    return new FloorMap(
        isShape(site.outline(), 3) ? site.outline() : List.of(),
        site.obstacles().stream().map(Obstacle::outline).filter(it -> isShape(it, 2)).toList());
  }

  private FloorMap(List<Point> outline, List<List<Point>> obstacles) {
    fenced = !outline.isEmpty();
    for (List<Point> shape : fenced ? List.of(outline) : obstacles) {
      bounds.expandToInclude(envelope(shape));
    }
    // A margin, or the grid of one straight wall would have no width.
    bounds.expandBy(fenced ? 0 : 1);
    cellsPerM = 1 / Math.max(FINEST_CELL_M, bounds.maxExtent() / MOST_CELLS_A_SIDE);
    columns = column(bounds.getMaxX()) + 1;
    if (fenced) {
      fill(outline, Location.EXTERIOR);
    }
    for (List<Point> obstacle : obstacles) {
      fill(obstacle, Location.INTERIOR);
      trace(obstacle);
    }
  }

  boolean isEmpty() {
    return bounds.isNull();
  }

  boolean hasOutline() {
    return fenced;
  }

  boolean isFree(double x, double y) {
    return bounds.contains(x, y) ? !blocked.get(row(y) * columns + column(x)) : !fenced;
  }

  /** Whether the straight way between two places is free. The start itself is not checked. */
  boolean canDrive(double fromX, double fromY, double toX, double toY) {
    if (bounds.isNull()) {
      return true;
    }
    double dx = toX - fromX;
    double dy = toY - fromY;
    int steps = 1 + (int) ((Math.abs(dx) + Math.abs(dy)) * cellsPerM);
    for (int step = 1; step < steps; step++) {
      double share = (double) step / steps;
      if (!isFree(fromX + share * dx, fromY + share * dy)) {
        return false;
      }
    }
    return isFree(toX, toY);
  }

  private void fill(List<Point> shape, int side) {
    Envelope area = envelope(shape).intersection(bounds);
    if (shape.size() < 3 || area.isNull()) {
      return;
    }
    CoordinateList ring = new CoordinateList();
    shape.forEach(point -> ring.add(new Coordinate(point.x(), point.y()), true));
    ring.closeRing();
    var locator =
        new IndexedPointInAreaLocator(
            new GeometryFactory().createPolygon(ring.toCoordinateArray()));
    Coordinate centre = new Coordinate();
    for (int row = row(area.getMinY()); row <= row(area.getMaxY()); row++) {
      for (int column = column(area.getMinX()); column <= column(area.getMaxX()); column++) {
        centre.x = bounds.getMinX() + (column + 0.5) / cellsPerM;
        centre.y = bounds.getMinY() + (row + 0.5) / cellsPerM;
        if (locator.locate(centre) == side) {
          blocked.set(row * columns + column);
        }
      }
    }
  }

  /** Blocks the cells under a shape's edges, or a wall thinner than a cell would have gaps. */
  private void trace(List<Point> shape) {
    Point from = shape.get(shape.size() - 1);
    for (Point to : shape) {
      int steps = 1 + (int) Math.min(16.0 * MOST_CELLS_A_SIDE, 2 * from.distanceTo(to) * cellsPerM);
      double dx = (to.x() - from.x()) / steps;
      double dy = (to.y() - from.y()) / steps;
      for (int step = 0; step < steps; step++) {
        double x = from.x() + step * dx;
        double y = from.y() + step * dy;
        // The corner cells too, so that a slanting wall has no diagonal gaps.
        block(x, y);
        block(x + dx, y);
        block(x, y + dy);
      }
      from = to;
    }
  }

  private void block(double x, double y) {
    if (bounds.contains(x, y)) {
      blocked.set(row(y) * columns + column(x));
    }
  }

  private int column(double x) {
    return (int) ((x - bounds.getMinX()) * cellsPerM);
  }

  private int row(double y) {
    return (int) ((y - bounds.getMinY()) * cellsPerM);
  }

  private static Envelope envelope(List<Point> shape) {
    Envelope envelope = new Envelope();
    shape.forEach(point -> envelope.expandToInclude(point.x(), point.y()));
    return envelope;
  }

  private static boolean isShape(List<Point> points, int fewestCorners) {
    return points.stream().distinct().count() >= fewestCorners
        && points.stream()
            .allMatch(it -> Surroundings.isCoordinate(it.x()) && Surroundings.isCoordinate(it.y()));
  }
}
