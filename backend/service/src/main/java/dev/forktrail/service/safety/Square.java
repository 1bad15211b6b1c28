package dev.forktrail.service.safety;

import dev.forktrail.engine.site.Point;
import dev.forktrail.service.activity.Traffic;
import java.util.List;
import java.util.stream.IntStream;

/** A cell of the grid that {@link Traffic} uses. */
public record Square(int column, int row) {
  public static Square at(double x, double y) {
    return new Square((int) Math.floor(x / Traffic.CELL_M), (int) Math.floor(y / Traffic.CELL_M));
  }

  public Point centre() {
    return new Point((column + 0.5) * Traffic.CELL_M, (row + 0.5) * Traffic.CELL_M);
  }

  /** This square and the eight around it. */
  List<Square> block() {
    return IntStream.range(0, 9)
        .mapToObj(i -> new Square(column + i % 3 - 1, row + i / 3 - 1))
        .toList();
  }
}
