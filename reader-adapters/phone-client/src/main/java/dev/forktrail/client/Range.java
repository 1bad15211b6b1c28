package dev.forktrail.client;

import com.google.gson.JsonObject;
import java.util.Locale;

/** A successful {@code RangingResult}. */
final class Range {
  final String bssid;
  final long elapsedMs;
  final int rssiDbm;
  final boolean oneSided;
  final JsonObject json = new JsonObject();

  Range(
      String bssid,
      long elapsedMs,
      int distanceMm,
      int distanceStdDevMm,
      int rssiDbm,
      int attempted,
      int successful,
      boolean oneSided) {
    this.bssid = bssid.toLowerCase(Locale.ROOT);
    this.elapsedMs = elapsedMs;
    this.rssiDbm = rssiDbm;
    this.oneSided = oneSided;
    json.addProperty("bssid", this.bssid);
    json.addProperty("status", 0);
    json.addProperty("elapsedMs", elapsedMs);
    json.addProperty("distanceMm", distanceMm);
    json.addProperty("distanceStdDevMm", distanceStdDevMm);
    json.addProperty("rssiDbm", rssiDbm);
    json.addProperty("attempted", attempted);
    json.addProperty("successful", successful);
    json.addProperty("oneSided", oneSided);
  }
}
