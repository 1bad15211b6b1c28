package dev.forktrail.benchmarks.crash.load;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forktrail.engine.gs1.Keys;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes pallets, shipments, tokens and the site's model in turn, each unlike any before. */
final class Wms {
  private static final int WRITES_PER_ROUND = 8;
  private static final int ROUNDS_PER_MODEL = 4;

  private final SiteClient client;
  private final ObjectNode model;
  private final String zone;
  private final String dock;
  private int writes;
  private int pallets;

  Wms(SiteClient client) throws IOException, InterruptedException {
    this.client = client;
    model = (ObjectNode) client.get("");
    List<String> outside = new ArrayList<>();
    for (JsonNode each : model.path("zones")) {
      if (each.path("kind").asText().equals("OUTSIDE")) {
        outside.add(each.path("id").asText());
      }
    }
    JsonNode gate = model.path("gates").path(0);
    for (JsonNode each : model.path("gates")) {
      gate = outside.contains(each.path("outsideZone").asText()) ? each : gate;
    }
    dock = gate.path("id").asText();
    zone = gate.path("insideZone").asText();
  }

  /** Ends the round, so that even a short run has every kind of write. Then all is applied. */
  void finish() throws IOException, InterruptedException {
    do {
      writeNext();
    } while (writes % WRITES_PER_ROUND != 0);
    writePallet();
  }

  private void writePallet() throws IOException, InterruptedException {
    client.write("PUT", "/pallets/" + sscc(++pallets), Map.of("lot", "W" + pallets, "zone", zone));
  }

  void writeNext() throws IOException, InterruptedException {
    int round = writes / WRITES_PER_ROUND;
    switch (writes++ % WRITES_PER_ROUND) {
      case 1 -> writeMany();
      case 2 -> writeShipment(round, false);
      case 3 -> writeShipment(round, true);
      case 5 ->
          client.write("POST", "/tokens", Map.of("name", "WMS " + round, "purpose", "INTEGRATION"));
      case 7 -> {
        if (round % ROUNDS_PER_MODEL == 0) {
          client.write("PUT", "", model.put("name", "Crash check, round " + round));
        }
      }
      default -> writePallet();
    }
  }

  private void writeMany() throws IOException, InterruptedException {
    List<Map<String, String>> items = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      items.add(Map.of("sscc", sscc(++pallets), "lot", "W" + pallets));
    }
    client.write("POST", "/pallets", Map.of("pallets", items));
  }

  private void writeShipment(int round, boolean closed) throws IOException, InterruptedException {
    List<String> ssccs = List.of(sscc(pallets), sscc(pallets - 1));
    client.write(
        "PUT", "/shipments/S" + round, Map.of("gate", dock, "pallets", ssccs, "closed", closed));
  }

  private static String sscc(int number) {
    return Keys.withCheckDigit(String.format(Locale.ROOT, "99521234%09d", number));
  }
}
