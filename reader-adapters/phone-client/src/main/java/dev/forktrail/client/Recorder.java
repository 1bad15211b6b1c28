package dev.forktrail.client;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Takes samples and the driver's reports to the disk. It leaves out a sample for which the server
 * would refuse the whole batch.
 */
final class Recorder {
  private static final long SEAL_PERIOD_MS = 500;
  private static final long MOST_AHEAD_MS = 1_000;
  private static final Pattern BSSID = Pattern.compile("[0-9a-f]{2}(:[0-9a-f]{2}){5}");

  private final Cab cab;
  private final Outbox outbox;
  private final Clocks clocks;
  private final String model;
  private final MotionPairer pairer = new MotionPairer();
  private OpenBatch open = new OpenBatch();
  private long sealDueMs;

  Recorder(Cab cab, Outbox outbox, Clocks clocks, String model) {
    this.cab = cab;
    this.outbox = outbox;
    this.clocks = clocks;
    this.model = model;
  }

  void range(Range range) {
    synchronized (cab) {
      if (takes(range.bssid, range.elapsedMs)) {
        cab.peers.tried(range.bssid, !range.oneSided, clocks.elapsedMs());
        cab.peers.get(range.bssid).heard(range.rssiDbm, range.elapsedMs);
        open.ranges.add(range.json);
      }
    }
  }

  void failure(String givenBssid, int status) {
    String bssid = givenBssid.toLowerCase(Locale.ROOT);
    synchronized (cab) {
      if (status != 0 && takes(bssid, 0)) {
        cab.peers.tried(bssid, false, clocks.elapsedMs());
        JsonObject json = new JsonObject();
        json.addProperty("bssid", bssid);
        json.addProperty("status", status);
        open.ranges.add(json);
      }
    }
  }

  void scan(String givenBssid, long elapsedUs, int rssiDbm, int frequencyMhz, boolean responder) {
    String bssid = givenBssid.toLowerCase(Locale.ROOT);
    synchronized (cab) {
      // Android hands out its cached results again with each scan.
      if (takes(bssid, elapsedUs / 1000) && elapsedUs > cab.peers.get(bssid).scannedUs) {
        Peer peer = cab.peers.get(bssid);
        peer.scannedUs = elapsedUs;
        peer.responder = responder;
        peer.heard(rssiDbm, elapsedUs / 1000);
        JsonObject json = new JsonObject();
        json.addProperty("bssid", bssid);
        json.addProperty("elapsedUs", elapsedUs);
        json.addProperty("rssiDbm", rssiDbm);
        json.addProperty("frequencyMhz", frequencyMhz);
        open.scans.add(json);
      }
    }
  }

  void motion(boolean isAcceleration, long sensorNs, float[] xyz) {
    if (!Float.isFinite(xyz[0] * xyz[0] + xyz[1] * xyz[1] + xyz[2] * xyz[2])) {
      return;
    }
    synchronized (cab) {
      long nowMs = clocks.elapsedMs();
      if (isAcceleration) {
        cab.stillness.onAcceleration(xyz, nowMs);
      } else {
        cab.stillness.onRotation(xyz, nowMs);
      }
      JsonObject sample = pairer.add(isAcceleration, sensorNs, xyz, nowMs * 1_000_000);
      if (sample != null && !open.isFull()) {
        open.motion.add(sample);
      }
    }
  }

  private boolean takes(String bssid, long stampMs) {
    return stampMs >= 0
        && stampMs <= clocks.elapsedMs() + MOST_AHEAD_MS
        && BSSID.matcher(bssid).matches()
        && !open.isFull();
  }

  synchronized void sealIfDue() {
    long nowMs = clocks.elapsedMs();
    if (nowMs >= sealDueMs) {
      sealDueMs = (nowMs - sealDueMs < SEAL_PERIOD_MS ? sealDueMs : nowMs) + SEAL_PERIOD_MS;
      // An empty batch still fetches the driver's news, but one in the queue is enough.
      seal(outbox.batches.size() == 0);
    }
  }

  synchronized void seal(boolean evenIfEmpty) {
    OpenBatch sealed;
    synchronized (cab) {
      sealed = open;
      open = new OpenBatch();
      cab.peers.forgetStrangers(clocks.elapsedMs());
    }
    if (evenIfEmpty || !sealed.isEmpty()) {
      String problem = null;
      try {
        outbox.addBatch(sealed.json(model));
      } catch (IOException e) {
        problem = "The phone cannot save its measurements: " + e.getMessage();
      }
      synchronized (cab) {
        cab.storageProblem = problem;
      }
    }
  }

  void load(boolean loaded, List<String> ssccs) {
    JsonArray pallets = new JsonArray();
    for (String sscc : ssccs) {
      pallets.add(sscc.trim());
    }
    JsonObject report = new JsonObject();
    report.addProperty("loaded", loaded);
    report.add("pallets", pallets);
    if (save(outbox.loads, report)) {
      synchronized (cab) {
        cab.forks.onDriversWord(loaded, ssccs);
      }
    }
  }

  void mark(Session.Mark kind, String point) {
    JsonObject mark = new JsonObject();
    mark.addProperty("id", UUID.randomUUID().toString());
    mark.addProperty("kind", kind.name());
    mark.addProperty("point", point);
    save(outbox.marks, mark);
  }

  private boolean save(DiskQueue queue, JsonObject report) {
    synchronized (cab) {
      cab.refusal = null;
    }
    try {
      queue.add(report);
      return true;
    } catch (IOException e) {
      synchronized (cab) {
        cab.refusal = "The phone cannot save this: " + e.getMessage();
      }
      return false;
    }
  }
}
