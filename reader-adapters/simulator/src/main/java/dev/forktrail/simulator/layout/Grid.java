package dev.forktrail.simulator.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the things near a place without looking at the others. */
public final class Grid<T> {
  private static final double CELL_M = 10;

  private record Entry<T>(Vec position, T thing) {}

  private final Map<Long, List<Entry<T>>> cells = new HashMap<>();

  public void add(Vec position, T thing) {
    cells
        .computeIfAbsent(key(cell(position.x()), cell(position.y())), key -> new ArrayList<>())
        .add(new Entry<>(position, thing));
  }

  /** Always in the same order for the same content. */
  public List<T> near(Vec centre, double radiusM) {
    List<T> found = new ArrayList<>();
    for (long x = cell(centre.x() - radiusM); x <= cell(centre.x() + radiusM); x++) {
      for (long y = cell(centre.y() - radiusM); y <= cell(centre.y() + radiusM); y++) {
        for (Entry<T> entry : cells.getOrDefault(key(x, y), List.of())) {
          if (entry.position.distanceTo(centre) < radiusM) {
            found.add(entry.thing);
          }
        }
      }
    }
    return found;
  }

  private static long cell(double metres) {
    return (long) Math.floor(metres / CELL_M);
  }

  private static long key(long x, long y) {
    return x * 1_000_003 + y;
  }
}
