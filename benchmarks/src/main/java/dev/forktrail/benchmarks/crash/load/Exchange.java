package dev.forktrail.benchmarks.crash.load;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.forktrail.benchmarks.crash.ledger.Ledger;
import dev.forktrail.benchmarks.crash.ledger.Note;
import dev.forktrail.benchmarks.crash.ledger.Note.Kind;
import java.io.IOException;
import java.util.List;

/** A request with its answer, and what that promises. */
record Exchange(String method, String path, String request, int status, String answer) {
  static final ObjectMapper JSON = new ObjectMapper();
  static final String SITES = "/api/v1/sites/";
  static final String AGENTS_SITE = "/api/v1/edge";

  static boolean asksForRetry(int status) {
    return status == 408 || status == 429 || status >= 500;
  }

  void noteIn(Ledger ledger) throws IOException {
    if (path.equals(AGENTS_SITE)) {
      return;
    }
    List<String> parts = List.of(path.substring(SITES.length()).split("/", -1));
    String site = parts.get(0);
    // The simulator asks whether its site exists.
    if (asksForRetry(status) || (method.equals("GET") && parts.size() == 1 && status == 404)) {
      return;
    }
    if (status / 100 != 2) {
      ledger.add(Kind.REFUSED, site, method + " " + path, status + " " + answer);
    } else if (method.equals("PUT") || method.equals("POST")) {
      noteWrite(ledger, site, parts, JSON.readTree(parts.contains("edge") ? "" : request));
    }
  }

  private void noteWrite(Ledger ledger, String site, List<String> parts, JsonNode body)
      throws IOException {
    switch (parts.size() == 1 ? "" : parts.get(1)) {
      case "" -> ledger.add(Kind.MODEL, site, body.path("name").asText(), "");
      case "forklifts" ->
          ledger.add(
              Kind.BATCH,
              site,
              Note.batchKey(
                  parts.get(2), body.path("bootId").asText(), body.path("sequence").asLong()),
              Integer.toString(body.path("motion").size()));
      case "pallets" -> {
        if (parts.size() > 2) {
          ledger.add(Kind.PALLET, site, parts.get(2), body.path("lot").asText());
        }
        for (JsonNode item : body.path("pallets")) {
          ledger.add(Kind.PALLET, site, item.path("sscc").asText(), item.path("lot").asText());
        }
      }
      case "shipments" ->
          ledger.add(Kind.SHIPMENT, site, parts.get(2), body.path("closed").asText());
      // The journal shows whether an agent's batches have a hole.
      case "edge" -> {}
      case "tokens" -> ledger.add(Kind.TOKEN, site, JSON.readTree(answer).path("id").asText(), "");
      default -> throw new IOException("The ledger has no note for " + method + " " + path);
    }
  }
}
