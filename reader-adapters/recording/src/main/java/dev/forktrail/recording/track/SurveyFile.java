package dev.forktrail.recording.track;

import dev.forktrail.engine.site.Point;
import dev.forktrail.engine.site.SurveyReading;
import dev.forktrail.engine.site.SurveyScan;
import dev.forktrail.recording.table.Row;
import dev.forktrail.recording.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads survey.csv into scans, in an order that does not depend on the order of its rows. */
final class SurveyFile {
  private static final double MOST_COORDINATE_M = 100_000;
  private static final Comparator<Double> NUMBERS = Comparator.nullsFirst(Double::compare);
  private static final Comparator<SurveyReading> READINGS =
      Comparator.comparing(SurveyReading::bssid)
          .thenComparing(SurveyReading::rangeM, NUMBERS)
          .thenComparing(SurveyReading::rssiDbm, NUMBERS);

  /** The place is part of the key, because surveys often number scans anew at each spot. */
  private record Key(double x, double y, String scan) {}

  private final Map<Key, List<SurveyReading>> scans =
      new TreeMap<>(
          Comparator.comparingDouble(Key::x).thenComparingDouble(Key::y).thenComparing(Key::scan));
  private int readingCount;

  private SurveyFile() {}

  static List<SurveyScan> read(Path file) {
    SurveyFile survey = new SurveyFile();
    Table.read(file, List.of("scan", "x_m", "y_m", "bssid"), survey::add);
    List<SurveyScan> all = new ArrayList<>();
    survey.scans.forEach(
        (key, readings) -> {
          readings.sort(READINGS);
          all.add(new SurveyScan(new Point(key.x(), key.y()), readings));
        });
    return all;
  }

  private void add(Row row) {
    Key key = new Key(coordinate(row, "x_m"), coordinate(row, "y_m"), row.text("scan"));
    var reading =
        new SurveyReading(row.text("bssid"), measured(row, "range_m"), measured(row, "rssi_dbm"));
    if (reading.rangeM() == null && reading.rssiDbm() == null) {
      return;
    }
    if (++readingCount > SurveyScan.MOST_READINGS) {
      throw row.error("scan", "is past the limit of " + SurveyScan.MOST_READINGS + " readings");
    }
    scans.computeIfAbsent(key, it -> new ArrayList<>()).add(reading);
  }

  private static double coordinate(Row row, String column) {
    double valueM = row.number(column);
    if (Math.abs(valueM) > MOST_COORDINATE_M) {
      throw row.error(column, "is more than 100 km from the origin");
    }
    return valueM + 0.0; // Makes -0 the same place as 0.
  }

  private static @Nullable Double measured(Row row, String column) {
    double value = row.optionalNumber(column);
    return Double.isNaN(value) ? null : value;
  }
}
