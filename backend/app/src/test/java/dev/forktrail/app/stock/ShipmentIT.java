package dev.forktrail.app.stock;

import static dev.forktrail.app.stock.Depot.sscc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;

import dev.forktrail.app.support.Lists;
import io.restassured.response.ValidatableResponse;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ShipmentIT {
  @RegisterExtension final DockExtension dock = new DockExtension();

  private ValidatableResponse put(String id, boolean closed, String... pallets) {
    return dock.site
        .admin()
        .body(Map.of("gate", "G1", "pallets", pallets, "closed", closed))
        .put("/shipments/" + id)
        .then();
  }

  private ValidatableResponse get(String path) {
    return dock.site.admin().get(path).then().statusCode(200);
  }

  private ValidatableResponse settle(String id, Map<String, String> how) {
    return dock.site.admin().body(how).post("/exceptions/" + id + "/settlement").then();
  }

  @Test
  void aPalletIsOnOneOpenShipmentAtMost() {
    put("S1", false, sscc(1), sscc(2)).statusCode(201).body("missing", contains(sscc(1), sscc(2)));
    put("S1", false, sscc(1), sscc(2)).statusCode(200);
    put("S2", false, "(00)" + sscc(2)).statusCode(409).body("detail", containsString("S1"));
    put("S1", true).statusCode(422);
    put("S2", false, sscc(3), "12").statusCode(422).body("errors.pointer", contains("#/pallets/1"));
    put("S1", true, sscc(1), sscc(2)).statusCode(200);
    put("S2", false, sscc(2)).statusCode(201);
    get("/shipments?open=true").body("items.id", contains("S2"));
    get("/shipments?gate=G1&pallet=" + sscc(1)).body("items.id", contains("S1"));
    get("/pallets?shipment=S2")
        .body("items.sscc", contains(sscc(2)), "items.status", contains("EXPECTED"));
  }

  @Test
  void aWrongPalletLightsTheStackLightUntilAPersonSettlesIt() throws InterruptedException {
    for (int n = 1; n <= 2; n++) {
      dock.site
          .admin()
          .body(Map.of("zone", "hall", "epc", tag(n)))
          .put("/pallets/" + sscc(n))
          .then()
          .statusCode(201);
    }
    put("S1", false, sscc(1), sscc(3)).statusCode(201);
    assertThat(dock.lightIsOn()).isFalse();

    dock.wheelOut(tag(1), tag(2), tag(9));
    dock.awaitUntil(dock::lightIsOn);
    get("/shipments/S1").body("loaded", contains(sscc(1)), "missing", contains(sscc(3)));
    assertThat(Lists.all(dock.site::admin, "/exceptions?open=true")).hasSize(2);
    String cursor =
        get("/exceptions?limit=1")
            .body("items.kind", contains("WRONG_PALLET"))
            .extract()
            .path("next");
    String unknown =
        get("/exceptions?cursor=" + cursor)
            .body("items.epc", contains(tag(9)))
            .extract()
            .path("items[0].id");
    String wrong =
        get("/exceptions?kind=WRONG_PALLET&gate=G1&pallet=" + sscc(2))
            .extract()
            .path("items[0].id");
    String crossed = get("/pallets/" + sscc(2) + "/history").extract().path("items[-1].id");

    dock.site
        .as("VIEWER")
        .body("{}")
        .post("/exceptions/" + wrong + "/settlement")
        .then()
        .statusCode(403);
    settle(wrong, Map.of("zone", "attic")).statusCode(422);
    for (int attempt = 0; attempt < 2; attempt++) {
      settle(wrong, Map.of("zone", "hall", "note", "Never left"))
          .statusCode(200)
          .body("open", equalTo(false), "settlement.actor", equalTo("admin"))
          .body("audit.kind", contains("RAISED", "SETTLED", "PALLET_CHANGED"))
          .body("audit[2].step.corrects", equalTo(crossed), "audit[2].step.zone", equalTo("hall"));
    }
    settle(wrong, Map.of("zone", "yard", "note", "Never left")).statusCode(409);
    dock.awaitUntil(() -> !dock.lightIsOn());

    settle(unknown, Map.of("sscc", sscc(3))).statusCode(200);
    settle(unknown, Map.of("sscc", "(00)" + sscc(3))).statusCode(200);
    settle(unknown, Map.of("sscc", sscc(4))).statusCode(409);
    get("/shipments/S1").body("missing", empty());
    get("/exceptions?open=true").body("items", empty());
  }

  private static String tag(int n) {
    return "E2800029000000050000000" + n;
  }
}
