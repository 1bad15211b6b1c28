package dev.forktrail.engine.signal;

import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SurveyScan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A survey, made continuous. Cells are worked out when first asked for and kept within a budget;
 * each depends on the survey alone, so what is kept cannot change a result.
 */
final class RadioMap {
  private static final double CELLS_PER_SPACING = 2;

  /** The prior fades beyond this many spacings from the nearest spot, and ends at 1.5 times it. */
  private static final double COVER_SPACINGS = 0.9;

  /** About 32 MB, at 16 bytes for each access point of each cell. */
  private static final int MOST_KEPT_ENTRIES = 2_000_000;

  private static final int ENTRIES_PER_CELL = 12;

  private final Map<String, Transmitter> byBssid = new HashMap<>();
  private final List<Transmitter> transmitters = new ArrayList<>();
  private final Spots spots;
  private final Smoothing smoothing;

  /** The log prior of each cell that the survey covers. */
  private final Map<Long, Double> cover = new HashMap<>();

  private final Map<Long, Cell> kept = new LinkedHashMap<>(16, 0.75f, true);
  private int keptEntries;

  RadioMap(List<SurveyScan> survey, List<AccessPoint> accessPoints) {
    Map<String, AccessPoint> placed = new HashMap<>();
    accessPoints.forEach(point -> placed.put(point.bssid(), point));
    spots =
        new Spots(
            survey, bssid -> byBssid.computeIfAbsent(bssid, it -> newTransmitter(placed.get(it))));
    smoothing = new Smoothing(spots, transmitters);
    spots.all.forEach(spot -> coverAround(spot.at()));
  }

  boolean isEmpty() {
    return spots.all.isEmpty();
  }

  double spacingM() {
    return spots.spacingM;
  }

  double cellM() {
    return spots.spacingM / CELLS_PER_SPACING;
  }

  @Nullable Transmitter transmitter(String bssid) {
    return byBssid.get(bssid);
  }

  /** Minus infinity outside the surveyed area. */
  double logPrior(double x, double y) {
    Double log = cover.get(Spots.key(x, y, cellM()));
    return log == null ? Double.NEGATIVE_INFINITY : log;
  }

  /** For a place in the surveyed area. */
  Cell cellAt(double x, double y) {
    long key = Spots.key(x, y, cellM());
    Cell cell = kept.get(key);
    if (cell == null) {
      for (Iterator<Cell> oldest = kept.values().iterator(); keptEntries > MOST_KEPT_ENTRIES; ) {
        keptEntries -= oldest.next().size() + ENTRIES_PER_CELL;
        oldest.remove();
      }
      cell = new Cell(centre(x, y), spots, smoothing, transmitters);
      kept.put(key, cell);
      keptEntries += cell.size() + ENTRIES_PER_CELL;
    }
    return cell;
  }

  private Transmitter newTransmitter(@Nullable AccessPoint placed) {
    Transmitter transmitter = new Transmitter(transmitters.size(), placed);
    transmitters.add(transmitter);
    return transmitter;
  }

  private Point centre(double x, double y) {
    return new Point(Math.round(x / cellM()) * cellM(), Math.round(y / cellM()) * cellM());
  }

  private void coverAround(Point spot) {
    int cells = (int) Math.ceil(1.5 * COVER_SPACINGS * CELLS_PER_SPACING);
    for (int column = -cells; column <= cells; column++) {
      for (int row = -cells; row <= cells; row++) {
        Point centre = centre(spot.x() + column * cellM(), spot.y() + row * cellM());
        double out = centre.distanceTo(spot) / (COVER_SPACINGS * spots.spacingM);
        if (out < 1.5) {
          cover.merge(
              Spots.key(centre.x(), centre.y(), cellM()), -out * out * out * out, Math::max);
        }
      }
    }
  }
}
