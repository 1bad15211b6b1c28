package dev.forktrail.client;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;

/** The samples since the last seal. */
final class OpenBatch {
  private static final int MOST_PER_LIST = 10_000;
  private static final int LONGEST_MODEL = 100;

  final JsonArray ranges = new JsonArray();
  final JsonArray scans = new JsonArray();
  final JsonArray motion = new JsonArray();

  static String modelName(String model) {
    return model.substring(0, Math.min(model.length(), LONGEST_MODEL));
  }

  boolean isEmpty() {
    return ranges.size() + scans.size() + motion.size() == 0;
  }

  /** The server takes no more in one batch. */
  boolean isFull() {
    return Math.max(ranges.size(), Math.max(scans.size(), motion.size())) >= MOST_PER_LIST;
  }

  JsonObject json(String model) {
    JsonObject json = new JsonObject();
    json.addProperty("model", modelName(model));
    json.add("ranges", ranges);
    json.add("scans", scans);
    json.add("motion", motion);
    return json;
  }
}
