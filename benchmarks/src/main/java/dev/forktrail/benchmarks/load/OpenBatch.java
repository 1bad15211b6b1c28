package dev.forktrail.benchmarks.load;

import dev.forktrail.simulator.radio.Measurements;
import dev.forktrail.simulator.radio.Vec3;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;

/** A phone's samples since its last upload, in the JSON that the Android app writes. */
final class OpenBatch {
  /** How long each phone has been on at simulated time 0. */
  static final double UPTIME_S = 36_000;

  private final StringJoiner ranges = new StringJoiner(",", "\"ranges\":[", "],");
  private final StringJoiner scans = new StringJoiner(",", "\"scans\":[", "],");
  private final StringJoiner motion = new StringJoiner(",", "\"motion\":[", "],");
  private int rangeCount;

  void add(Measurements.Ranging range) {
    rangeCount++;
    String result =
        range.successful() == 0
            ? "1"
            : ("0,\"elapsedMs\":" + elapsed(range.timeS(), 1e3))
                + (",\"distanceMm\":" + Math.round(range.rangeM() * 1e3))
                + (",\"distanceStdDevMm\":" + Math.round(range.stdM() * 1e3))
                + (",\"rssiDbm\":" + range.rssiDbm())
                + (",\"attempted\":8,\"successful\":" + range.successful())
                + ",\"oneSided\":false";
    ranges.add("{\"bssid\":\"" + range.bssid() + "\",\"status\":" + result + "}");
  }

  void add(Measurements.Beacon beacon) {
    scans.add(
        ("{\"bssid\":\"" + beacon.bssid() + "\",\"elapsedUs\":" + elapsed(beacon.timeS(), 1e6))
            + (",\"rssiDbm\":" + beacon.rssiDbm())
            + (",\"frequencyMhz\":" + beacon.frequencyMhz() + "}"));
  }

  void add(Measurements.Motion sample) {
    motion.add(
        ("{\"elapsedNs\":" + elapsed(sample.timeS(), 1e9))
            + (",\"acceleration\":" + axes(sample.acceleration()))
            + (",\"rotation\":" + axes(sample.rotation()) + "}"));
  }

  Cue.Batch seal(int forklift, double timeS) {
    String json = "{\"model\":\"Simulated phone\"," + ranges + scans + motion;
    return new Cue.Batch(timeS, forklift, rangeCount, json.getBytes(StandardCharsets.UTF_8));
  }

  static long elapsed(double timeS, double unitsPerS) {
    return (long) ((UPTIME_S + timeS) * unitsPerS);
  }

  private static String axes(Vec3 value) {
    return "[" + (float) value.x() + "," + (float) value.y() + "," + (float) value.z() + "]";
  }
}
