package dev.forktrail.service.safety;

import dev.forktrail.engine.site.Point;
import dev.forktrail.service.activity.Traffic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Near misses per distance over the floor. Each place's distance is raised by that in which the
 * whole site has one near miss, so a lone event never rates above the site's average. That is the
 * most likely rate of a Poisson count, given an exponential prior around that average.
 */
final class RiskGrid {
  private static final Comparator<Square> BY_PLACE =
      Comparator.comparingInt(Square::row).thenComparingInt(Square::column);

  private final Map<Square, Tally> squares = new TreeMap<>(BY_PLACE);
  private final Tally total;

  RiskGrid(Map<Square, Tally> nearMisses, List<Traffic.Cell> traffic) {
    squares.putAll(nearMisses);
    for (Traffic.Cell cell : traffic) {
      squares.merge(Square.at(cell.x(), cell.y()), Tally.driven(cell.distanceM()), Tally::plus);
    }
    total = squares.values().stream().reduce(Tally.NONE, Tally::plus);
  }

  /**
   * The driven cells with any risk. Neighbours count half, as an encounter spans several metres.
   */
  List<Risk.Cell> cells() {
    if (total.distanceKm() == 0) {
      return List.of();
    }
    List<Risk.Cell> cells = new ArrayList<>();
    for (Square square : squares.keySet()) {
      double count = 0;
      double distanceKm = 0;
      for (Square other : square.block()) {
        double weight =
            (other.row() == square.row() ? 1 : 0.5) * (other.column() == square.column() ? 1 : 0.5);
        count += weight * (double) at(other).nearMisses();
        distanceKm += weight * at(other).distanceKm();
      }
      if (count > 0) {
        Point centre = square.centre();
        cells.add(new Risk.Cell(centre.x(), centre.y(), shrunk(count, distanceKm)));
      }
    }
    return cells;
  }

  /** The riskiest first. They do not overlap. */
  List<HotSpot> hotSpots(Places places, int limit) {
    List<Square> ranked =
        squares.keySet().stream()
            .filter(square -> at(square).nearMisses() > 0)
            .sorted(
                Comparator.<Square>comparingDouble(square -> score(around(square)))
                    .thenComparingLong(square -> at(square).nearMisses())
                    .reversed())
            .toList();
    Set<Square> taken = new HashSet<>();
    List<HotSpot> spots = new ArrayList<>();
    for (Square square : ranked) {
      if (spots.size() < limit && square.block().stream().noneMatch(taken::contains)) {
        taken.addAll(square.block());
        Point centre = square.centre();
        Tally tally = around(square);
        spots.add(
            new HotSpot(
                centre.x(),
                centre.y(),
                places.zone(centre),
                places.gate(centre),
                tally,
                total.distanceKm() == 0 ? null : Double.valueOf(score(tally))));
      }
    }
    return spots;
  }

  private double score(Tally tally) {
    double count = (double) tally.nearMisses();
    return total.distanceKm() == 0 ? count : shrunk(count, tally.distanceKm());
  }

  private double shrunk(double count, double distanceKm) {
    return count / (distanceKm + total.distanceKm() / (double) total.nearMisses());
  }

  private Tally around(Square square) {
    return square.block().stream().map(this::at).reduce(Tally.NONE, Tally::plus);
  }

  private Tally at(Square square) {
    return squares.getOrDefault(square, Tally.NONE);
  }
}
