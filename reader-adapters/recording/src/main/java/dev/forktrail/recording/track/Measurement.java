package dev.forktrail.recording.track;

import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.recording.table.Row;
import dev.forktrail.recording.table.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** One row of ranges.csv, imu.csv or fixes.csv. */
record Measurement(String device, Observation observation) {
  /** Ties are broken by content, so that the order of a file's rows cannot change a track. */
  private static final Comparator<Measurement> ORDER =
      Comparator.comparingDouble(Measurement::timeS)
          .thenComparing(Measurement::device)
          .thenComparing(it -> it.observation() instanceof Range range ? range.bssid() : "")
          .thenComparing(it -> it.observation().toString());

  /** All of a recording's measurements, by time and then by device. */
  static List<Measurement> readAll(Path folder) {
    List<Measurement> all = new ArrayList<>();
    Map<String, String> names = new HashMap<>();
    Table.read(
        folder.resolve("ranges.csv"),
        List.of("time_s", "device", "bssid"),
        row -> all.add(new Measurement(shared(row.text("device"), names), radio(row, names))));
    Path imu = folder.resolve("imu.csv");
    if (Files.exists(imu)) {
      Table.read(
          imu,
          List.of("time_s", "device"),
          row -> all.add(new Measurement(shared(row.text("device"), names), motion(row))));
    }
    all.addAll(FixesFile.read(folder));
    all.sort(ORDER);
    return all;
  }

  double timeS() {
    return observation.timeS();
  }

  boolean hearsAnyOf(Set<String> bssids) {
    return observation instanceof Scan scan
        ? !Double.isNaN(scan.rssiDbm()) && bssids.contains(scan.bssid())
        : observation instanceof Range range && bssids.contains(range.bssid());
  }

  private static Observation radio(Row row, Map<String, String> names) {
    double timeS = row.number("time_s");
    String bssid = shared(row.text("bssid").toLowerCase(Locale.ROOT), names);
    double rangeM = row.optionalNumber("range_m");
    double rssiDbm = row.optionalNumber("rssi_dbm");
    return Double.isNaN(rangeM)
        ? new Scan(timeS, bssid, rssiDbm)
        : new Range(timeS, bssid, rangeM, row.optionalNumber("std_m"), rssiDbm);
  }

  private static MotionSample motion(Row row) {
    return new MotionSample(
        row.number("time_s"),
        row.optionalNumber("ax"),
        row.optionalNumber("ay"),
        row.optionalNumber("az"),
        row.optionalNumber("gx"),
        row.optionalNumber("gy"),
        row.optionalNumber("gz"));
  }

  /** A few names fill millions of rows, so each is kept once. */
  private static String shared(String name, Map<String, String> names) {
    return names.computeIfAbsent(name, it -> it);
  }
}
