package dev.forktrail.simulator;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forktrail.simulator.radio.Measurements.Beacon;
import dev.forktrail.simulator.radio.Measurements.Motion;
import dev.forktrail.simulator.radio.Measurements.Ranging;
import dev.forktrail.simulator.radio.Vec3;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.DoubleUnaryOperator;

/** Gathers measurements into upload batches, as raw Android values on the phone's own clocks. */
final class Phone {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  /** Not seeded: a server would take a rerun's batches for repeats. */
  private final String bootId = UUID.randomUUID().toString();

  private final DoubleUnaryOperator ownClockS;
  private final double bootedS;
  private final ArrayNode ranges = JSON.arrayNode();
  private final ArrayNode scans = JSON.arrayNode();
  private final ArrayNode motion = JSON.arrayNode();
  private long sequence;

  Phone(WallClock clock, SplittableRandom random) {
    ownClockS = clock.deviceClock(random);
    bootedS = clock.nowS() - random.nextDouble(600, 500_000);
  }

  void add(Ranging ranging, double timeS) {
    boolean failed = ranging.successful() == 0;
    ObjectNode result =
        ranges.addObject().put("bssid", ranging.bssid()).put("status", failed ? 1 : 0);
    if (!failed) {
      result
          .put("elapsedMs", elapsed(timeS, 1e3))
          .put("distanceMm", Math.round(ranging.rangeM() * 1e3))
          .put("distanceStdDevMm", Math.round(ranging.stdM() * 1e3))
          .put("rssiDbm", ranging.rssiDbm())
          .put("attempted", 8)
          .put("successful", ranging.successful());
    }
    result.put("oneSided", false);
  }

  void add(Beacon beacon, double timeS) {
    scans
        .addObject()
        .put("bssid", beacon.bssid())
        .put("elapsedUs", elapsed(timeS, 1e6))
        .put("rssiDbm", beacon.rssiDbm())
        .put("frequencyMhz", beacon.frequencyMhz());
  }

  void add(Motion sample, double timeS) {
    ObjectNode node = motion.addObject().put("elapsedNs", elapsed(timeS, 1e9));
    addAxes(node.putArray("acceleration"), sample.acceleration());
    addAxes(node.putArray("rotation"), sample.rotation());
  }

  private static void addAxes(ArrayNode array, Vec3 value) {
    array.add((float) value.x()).add((float) value.y()).add((float) value.z());
  }

  /** Closes the batch. The text lacks the time of sending, which {@link #stamp} adds. */
  String seal(double timeS) {
    ObjectNode batch = JSON.objectNode().put("bootId", bootId).put("sequence", sequence++);
    batch.put("model", "Simulated phone").set("sealed", clocks(timeS));
    batch.set("ranges", ranges);
    batch.set("scans", scans);
    batch.set("motion", motion);
    String text = batch.toString();
    ranges.removeAll();
    scans.removeAll();
    motion.removeAll();
    return text;
  }

  String stamp(String sealed, double timeS) {
    return "{\"sent\":" + clocks(timeS).put("bootId", bootId) + "," + sealed.substring(1);
  }

  private ObjectNode clocks(double timeS) {
    long wallMs = (long) (ownClockS.applyAsDouble(timeS) * 1e3);
    return JSON.objectNode().put("elapsedMs", elapsed(timeS, 1e3)).put("wallMs", wallMs);
  }

  private long elapsed(double timeS, double unitsPerS) {
    return (long) ((ownClockS.applyAsDouble(timeS) - bootedS) * unitsPerS);
  }
}
