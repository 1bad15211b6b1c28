package dev.forktrail.engine.safety;

import dev.forktrail.engine.math.FastMath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A grid over floor and time, so that a body meets only its neighbours of the same step. */
final class BodyIndex {
  private record Cell(long step, long column, long row) {
    // A record's own hash would give the cells of nearby steps the same values.
    @Override
    public int hashCode() {
      return Long.hashCode(step * 1_000_003 + column * 1_009 + row);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Cell cell
          && step == cell.step
          && column == cell.column
          && row == cell.row;
    }
  }

  private final Map<Cell, List<Body>> cells = new HashMap<>();
  private final double reachM;

  BodyIndex(double reachM) {
    this.reachM = reachM;
  }

  void add(Body body) {
    cells.computeIfAbsent(cellOf(body, 0, 0), unused -> new ArrayList<>(2)).add(body);
  }

  void remove(Body body) {
    cells.computeIfPresent(
        cellOf(body, 0, 0),
        (unused, bodies) -> {
          bodies.remove(body);
          return bodies.isEmpty() ? null : bodies;
        });
  }

  /** Those within reach, in the order of their forklifts' ids. */
  List<Body> near(Body body) {
    List<Body> found = new ArrayList<>();
    for (int east = -1; east <= 1; east++) {
      for (int north = -1; north <= 1; north++) {
        for (Body other : cells.getOrDefault(cellOf(body, east, north), List.of())) {
          if (FastMath.length(other.x() - body.x(), other.y() - body.y()) <= reachM) {
            found.add(other);
          }
        }
      }
    }
    found.sort(Comparator.comparing(Body::forklift));
    return found;
  }

  private Cell cellOf(Body body, int east, int north) {
    return new Cell(
        body.step(),
        (long) Math.floor(body.x() / reachM) + east,
        (long) Math.floor(body.y() / reachM) + north);
  }
}
