package dev.forktrail.engine.route;

import dev.forktrail.engine.site.Outlines;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Slot;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * The floor as square cells. A cell is open when its middle is a cell's width clear of obstacles.
 */
final class FloorGrid {
  private static final double FINEST_CELL_M = 0.5;
  private static final double MOST_CELLS = 1_000_000;
  private static final double MOST_CELLS_IN_A_ROW = 10_000;

  /** The room to drive around the outermost things of a site that has no outline. */
  private static final double MARGIN_M = 5;

  final double cellM;
  private final Envelope bounds;
  private final int columns;
  private final int rows;
  private final BitSet closed = new BitSet();

  FloorGrid(SiteModel site) {
    bounds = boundsOf(site);
    cellM =
        Math.max(
            FINEST_CELL_M,
            Math.max(
                Math.sqrt(bounds.getArea() / MOST_CELLS),
                bounds.maxExtent() / MOST_CELLS_IN_A_ROW));
    columns = (int) Math.ceil(bounds.getWidth() / cellM);
    rows = (int) Math.ceil(bounds.getHeight() / cellM);
    if (!site.outline().isEmpty()) {
      var floor = new IndexedPointInAreaLocator(Outlines.polygon(site.outline()));
      eachCell(bounds, cell -> closed.set(cell, floor.locate(middle(cell)) == Location.EXTERIOR));
    }
    site.obstacles().forEach(obstacle -> close(Outlines.polygon(obstacle.outline())));
  }

  int size() {
    return columns * rows;
  }

  boolean isOpen(int cell) {
    return cell >= 0 && !closed.get(cell);
  }

  /** The cell so many columns east and rows north, or -1 beyond the edge. */
  int beside(int cell, int east, int north) {
    int column = cell % columns + east;
    int row = cell / columns + north;
    return column < 0 || column >= columns || row < 0 || row >= rows ? -1 : row * columns + column;
  }

  Coordinate middle(int cell) {
    int row = cell / columns;
    return new Coordinate(
        bounds.getMinX() + (cell % columns + 0.5) * cellM, bounds.getMinY() + (row + 0.5) * cellM);
  }

  /** The cells under an area; for an area beyond the grid, the nearest ones on its edge. */
  void eachCell(Envelope area, IntConsumer action) {
    for (int row = rowAt(area.getMinY()); row <= rowAt(area.getMaxY()); row++) {
      for (int column = columnAt(area.getMinX()); column <= columnAt(area.getMaxX()); column++) {
        action.accept(row * columns + column);
      }
    }
  }

  private int columnAt(double x) {
    return Math.max(0, Math.min(columns - 1, (int) ((x - bounds.getMinX()) / cellM)));
  }

  private int rowAt(double y) {
    return Math.max(0, Math.min(rows - 1, (int) ((y - bounds.getMinY()) / cellM)));
  }

  private void close(Polygon obstacle) {
    var inside = new IndexedPointInAreaLocator(obstacle);
    Coordinate[] edge = obstacle.getCoordinates();
    var around = new Envelope(obstacle.getEnvelopeInternal());
    around.expandBy(cellM);
    eachCell(
        around,
        cell -> {
          Coordinate middle = middle(cell);
          if (Distance.pointToSegmentString(middle, edge) <= cellM
              || inside.locate(middle) != Location.EXTERIOR) {
            closed.set(cell);
          }
        });
  }

  private static Envelope boundsOf(SiteModel site) {
    if (!site.outline().isEmpty()) {
      return Outlines.polygon(site.outline()).getEnvelopeInternal();
    }
    var bounds = new Envelope();
    Stream.of(
            site.obstacles().stream().flatMap(obstacle -> obstacle.outline().stream()),
            site.zones().stream().flatMap(zone -> zone.outline().stream()),
            site.slots().stream().map(Slot::position))
        .flatMap(points -> points)
        .forEach(point -> bounds.expandToInclude(point.x(), point.y()));
    if (bounds.isNull()) {
      bounds.expandToInclude(0, 0);
    }
    bounds.expandBy(MARGIN_M);
    return bounds;
  }
}
