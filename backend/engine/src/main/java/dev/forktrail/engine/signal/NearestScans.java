package dev.forktrail.engine.signal;

import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SurveyReading;
import dev.forktrail.engine.site.SurveyScan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the survey's scans nearest to a scan, by Euclidean distance over RSSI and range. */
final class NearestScans {
  private static final int NEIGHBOURS = 5;
  private static final double UNHEARD_DBM = -100;
  private static final double DB_PER_M = 4;
  private static final double MISSING_RANGE_M = 5;

  /** Neighbours from one spot agree exactly, which does not make the answer exact. */
  private static final double LEAST_VARIANCE_M2 = 0.5;

  private record Entry(int scan, double levelDb, double rangeM) {}

  private final List<SurveyScan> scans;
  private final Map<String, List<Entry>> entries = new HashMap<>();

  /** Each scan's squared distance from one that hears nothing. */
  private final double[] silences;

  NearestScans(List<SurveyScan> scans) {
    this.scans = scans;
    silences = new double[scans.size()];
    for (int i = 0; i < scans.size(); i++) {
      for (SurveyReading reading : scans.get(i).readings()) {
        double levelDb = level(Heard.usableRssi(reading.rssiDbm()));
        silences[i] += levelDb * levelDb;
        entries
            .computeIfAbsent(reading.bssid(), it -> new ArrayList<>())
            .add(new Entry(i, levelDb, Heard.usableRange(reading.rangeM())));
      }
    }
  }

  boolean knows(String bssid) {
    return entries.containsKey(bssid);
  }

  /** The neighbours' mean, weighted by inverse distance, and their spread. */
  Place place(double timeS, List<Heard> scan) {
    double[] squares = squaredDistances(scan);
    Moments moments = new Moments();
    for (int found = 0; found < Math.min(NEIGHBOURS, squares.length); found++) {
      int nearest = 0;
      for (int i = 1; i < squares.length; i++) {
        nearest = squares[i] < squares[nearest] ? i : nearest;
      }
      Point at = scans.get(nearest).position();
      moments.add(at.x(), at.y(), 1 / Math.sqrt(Math.max(squares[nearest], 1e-6)));
      squares[nearest] = Double.POSITIVE_INFINITY;
    }
    return moments.place(timeS, LEAST_VARIANCE_M2);
  }

  /** Starts from sharing no access point, and corrects for each that is shared. */
  private double[] squaredDistances(List<Heard> scan) {
    boolean levels = scan.stream().anyMatch(Heard::hasRssi);
    double[] squares = levels ? silences.clone() : new double[silences.length];
    double missing = square(DB_PER_M * MISSING_RANGE_M);
    double unshared = 0;
    for (Heard heard : scan) {
      double levelDb = level(heard.rssiDbm());
      unshared += square(levelDb) + (heard.hasRange() ? missing : 0);
      for (Entry entry : entries.getOrDefault(heard.bssid(), List.of())) {
        double apart = square(DB_PER_M * (heard.rangeM() - entry.rangeM()));
        squares[entry.scan()] +=
            (Double.isNaN(apart) ? 0 : apart - missing) - 2 * levelDb * entry.levelDb();
      }
    }
    for (int i = 0; i < squares.length; i++) {
      squares[i] += unshared;
    }
    return squares;
  }

  private static double level(double rssiDbm) {
    return rssiDbm > UNHEARD_DBM ? rssiDbm - UNHEARD_DBM : 0;
  }

  private static double square(double value) {
    return value * value;
  }
}
