package dev.forktrail.client;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.util.UUID;

/**
 * Names a queue's run of sequence numbers, and counts its losses. The name is random, and new at
 * each boot or when this file is lost, so the server never takes new data for a repeat.
 */
final class Ledger {
  final String stream;
  final long firstNumber;
  private final File file;
  private final String boot;
  private volatile long dropped;

  Ledger(File file, String boot, long nextNumber) throws IOException {
    this.file = file;
    this.boot = boot;
    JsonObject saved = readOrEmpty(file);
    boolean goesOn =
        boot.equals(Json.optionalText(saved, "boot"))
            && Json.whole(saved, "firstNumber") <= nextNumber;
    stream = goesOn ? Json.text(saved, "stream") : UUID.randomUUID().toString();
    firstNumber = goesOn ? Json.whole(saved, "firstNumber") : nextNumber;
    dropped = saved.has("dropped") ? Json.whole(saved, "dropped") : 0;
    if (!goesOn) {
      save();
    }
  }

  private static JsonObject readOrEmpty(File file) {
    try {
      return SafeFile.read(file);
    } catch (IOException absentOrDamaged) {
      return new JsonObject();
    }
  }

  long dropped() {
    return dropped;
  }

  synchronized void countDropped() throws IOException {
    dropped++;
    save();
  }

  private void save() throws IOException {
    JsonObject json = new JsonObject();
    json.addProperty("boot", boot);
    json.addProperty("stream", stream);
    json.addProperty("firstNumber", firstNumber);
    json.addProperty("dropped", dropped);
    SafeFile.write(file, json);
  }
}
