package dev.forktrail.service.activity;

import dev.forktrail.engine.site.Point;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Distance driven in each cell of the floor, in whole millimetres so that it can be taken back. */
final class Cells {
  private static final double LONGEST_PIECE_M = 0.5;

  private record Key(int column, int row) {}

  private final Map<Key, Long> driven = new HashMap<>();

  /** Adds the legs with a sign of 1, and takes them back with -1. */
  void add(List<Leg> legs, int sign) {
    for (Leg leg : legs) {
      for (int i = 1; i < leg.points().size(); i++) {
        add(leg.points().get(i - 1), leg.points().get(i), sign);
      }
    }
  }

  private void add(Point from, Point to, int sign) {
    double lengthM = from.distanceTo(to);
    int pieces = (int) Math.ceil(lengthM / LONGEST_PIECE_M);
    for (int piece = 0; piece < pieces; piece++) {
      double done = (piece + 0.5) / pieces;
      Key key =
          new Key(
              index(from.x() + done * (to.x() - from.x())),
              index(from.y() + done * (to.y() - from.y())));
      driven.merge(key, sign * Math.round(1e3 * lengthM / pieces), Long::sum);
    }
  }

  void add(byte[] stored) {
    for (ByteBuffer in = ByteBuffer.wrap(stored); in.hasRemaining(); ) {
      driven.merge(new Key(in.getInt(), in.getInt()), in.getLong(), Long::sum);
    }
  }

  byte[] encode() {
    driven.values().removeIf(distanceMm -> distanceMm == 0);
    ByteBuffer out = ByteBuffer.allocate(16 * driven.size());
    driven.forEach((key, distanceMm) -> out.putInt(key.column).putInt(key.row).putLong(distanceMm));
    return out.array();
  }

  List<Traffic.Cell> list() {
    return driven.entrySet().stream()
        .filter(cell -> cell.getValue() > 0)
        .map(
            cell ->
                new Traffic.Cell(
                    centre(cell.getKey().column), centre(cell.getKey().row), cell.getValue() / 1e3))
        .sorted(Comparator.comparingDouble(Traffic.Cell::y).thenComparingDouble(Traffic.Cell::x))
        .toList();
  }

  private static int index(double metres) {
    return (int) Math.floor(metres / Traffic.CELL_M);
  }

  private static double centre(int index) {
    return (index + 0.5) * Traffic.CELL_M;
  }
}
