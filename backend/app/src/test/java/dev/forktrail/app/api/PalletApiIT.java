package dev.forktrail.app.api;

import static dev.forktrail.app.support.SmallSite.SSCC;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;

import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.restassured.response.ValidatableResponse;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PalletApiIT {
  private final SmallSite site = SmallSite.on(SharedServer.get());

  private ValidatableResponse put(String sscc, Map<String, ?> pallet) {
    return site.admin().body(pallet).put("/pallets/" + sscc).then();
  }

  @Test
  void putCreatesThenUpdatesAndKeepsThePlace() {
    put(SSCC, Map.of("article", "Paper", "zone", "yard"))
        .statusCode(201)
        .body("zone", equalTo("yard"));
    put(SSCC, Map.of("article", "Board"))
        .statusCode(200)
        .body("zone", equalTo("yard"), "article", equalTo("Board"));
    site.admin().get("/pallets?zone=yard").then().body("items.sscc", contains(SSCC));
    site.admin().get("/pallets?zone=hall").then().body("items", empty());
    site.admin()
        .get("/pallets/" + SSCC + "/history")
        .then()
        .body("items.zone", contains("yard", "yard"));
  }

  @Test
  void aPalletBelongsToItsSite() {
    put(SSCC, Map.of()).statusCode(201);
    SmallSite.on(site.server()).admin().get("/pallets/" + SSCC).then().statusCode(404);
  }

  @Test
  void badInputNamesItsCauseAndStoresNothing() {
    put("106141412345678901", Map.of())
        .statusCode(400)
        .body("detail", containsString("check digit"));
    put(SSCC, Map.of("zone", "attic")).statusCode(422).body("detail", containsString("attic"));
    put(SSCC, Map.of("epc", "3174257BF4499602D3000000"))
        .statusCode(422)
        .body("detail", containsString("another SSCC"));
    put(SSCC, Map.of("lot", "x".repeat(201)))
        .statusCode(422)
        .body("detail", containsString("At most 200"));
    site.admin().get("/pallets").then().body("items", empty());
  }
}
