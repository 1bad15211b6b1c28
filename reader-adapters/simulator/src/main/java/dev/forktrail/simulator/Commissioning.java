package dev.forktrail.simulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forktrail.simulator.traffic.Pallet;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;

/** Sets the site up over REST, as a technician and a WMS would. */
record Commissioning(Api api, String site) {
  private static final String TOKEN_NAME = "Simulated phone of ";
  private static final int PALLETS_PER_REQUEST = 1_000;

  void putSite(JsonNode model) {
    HttpResponse<String> existing = api.send("GET", "", "");
    if (existing.statusCode() != 404
        && !Api.success(existing).path("name").asText().equals(SiteDocument.NAME)) {
      throw new SimulationException(
          "Site " + site + " exists and is not a simulated one; choose another site name.");
    }
    api.call("PUT", "", model.toString());
  }

  void revokeEarlierTokens() {
    List<String> ids = new ArrayList<>();
    String query = "";
    do {
      JsonNode page = api.call("GET", "/tokens" + query, "");
      for (JsonNode token : page.path("items")) {
        if (token.path("name").asText().startsWith(TOKEN_NAME)) {
          ids.add(token.path("id").asText());
        }
      }
      query = page.hasNonNull("next") ? "?cursor=" + Api.encode(page.path("next").asText()) : "";
    } while (!query.isEmpty());
    ids.forEach(id -> api.call("DELETE", "/tokens/" + Api.encode(id), ""));
  }

  String newPhoneToken(String forklift) {
    ObjectNode request = JsonNodeFactory.instance.objectNode();
    request.put("name", TOKEN_NAME + forklift).put("purpose", "PHONE").put("forklift", forklift);
    return api.call("POST", "/tokens", request.toString()).path("token").asText();
  }

  void putStock(List<Pallet> pallets) {
    for (int from = 0; from < pallets.size(); from += PALLETS_PER_REQUEST) {
      ObjectNode request = JsonNodeFactory.instance.objectNode();
      ArrayNode items = request.putArray("pallets");
      for (Pallet pallet :
          pallets.subList(from, Math.min(pallets.size(), from + PALLETS_PER_REQUEST))) {
        ObjectNode item = items.addObject().put("sscc", pallet.sscc());
        item.put("article", pallet.article()).put("lot", pallet.lot());
        item.put("zone", pallet.zone()).put("slot", pallet.slot());
      }
      api.call("POST", "/pallets", request.toString());
    }
  }
}
