package dev.forktrail.app.stock;

import static dev.forktrail.app.stock.Depot.sscc;
import static org.hamcrest.Matchers.both;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.greaterThanOrEqualTo;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.notNullValue;
import static org.hamcrest.Matchers.nullValue;

import io.restassured.response.ValidatableResponse;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LoadIT {
  private static final String LOAD = "/forklifts/FL1/load";
  private static final String NEAREST = "/occupancy/nearest-free-slot";

  @RegisterExtension final DockExtension dock = new DockExtension();

  private ValidatableResponse get(String path) {
    return dock.site.admin().get(path).then();
  }

  private static Map<String, Object> report(int sequence, boolean loaded, String... pallets) {
    return Map.of("stream", "s", "sequence", sequence, "loaded", loaded, "pallets", pallets);
  }

  private void store(int n, String slot) {
    dock.site.admin().body(Map.of("slot", slot)).put("/pallets/" + sscc(n)).then().statusCode(201);
  }

  @Test
  void aDriverScansAPairAndIsSentToASlotThatTakesBoth() {
    var fix = Map.of("time", Instant.now().toString(), "x", 8, "y", 5, "deviationM", 0.1);
    dock.site
        .admin()
        .body(Map.of("stream", "s", "sequence", 0, "positions", List.of(fix)))
        .post("/forklifts/FL1/fixes")
        .then()
        .statusCode(200);
    String phone = dock.site.phoneToken("FL1");
    var loading = report(0, true, sscc(1), "(00)" + sscc(2));

    dock.site
        .bearing(phone)
        .body(loading)
        .post(LOAD)
        .then()
        .statusCode(200)
        .body("pallets.status", contains("CARRIED", "CARRIED"), "suggestion.slot", equalTo("A2"));
    get(NEAREST + "?forklift=FL1").body("suggestion.slot", equalTo("A1"));
    get("/occupancy").body("items[0].onForklifts", equalTo(2), "items[0].meanDwellS", nullValue());

    dock.site.bearing(phone).body(report(1, false)).post(LOAD).then().body("pallets", empty());
    dock.site
        .bearing(phone)
        .body(loading)
        .post(LOAD)
        .then()
        .statusCode(200)
        .body("pallets", empty());
    get("/pallets/" + sscc(1) + "/history")
        .body(
            "items.cause",
            hasItems("LOADED", "UNLOADED"),
            "items[1].forklift",
            equalTo("FL1"),
            "items[1].position",
            notNullValue());
  }

  @Test
  void aReportNeedsItsDirectionAndTheRightSender() {
    dock.site
        .admin()
        .body(Map.of("stream", "s", "sequence", 0))
        .post(LOAD)
        .then()
        .statusCode(422)
        .body("errors.pointer", contains("#/loaded"));
    String other = dock.site.phoneToken("FL2");
    dock.site.bearing(other).body(report(0, true)).post(LOAD).then().statusCode(403);
    dock.site.bearing(other).get(LOAD).then().statusCode(403);
    dock.site.as("VIEWER").body(report(0, true)).post(LOAD).then().statusCode(403);
    dock.site
        .bearing(dock.site.integrationToken())
        .body(report(0, true))
        .post(LOAD)
        .then()
        .statusCode(200);
    dock.site.admin().body(report(0, true)).post("/forklifts/FL9/load").then().statusCode(404);
  }

  @Test
  void theNearestFreeSlotGoesByDrivingAndFollowsTheStock() {
    store(1, "A1");
    store(2, "A2");
    get(NEAREST + "?x=8&y=5").body("suggestion.slot", equalTo("A2"), "suggestion.room", equalTo(1));
    get(NEAREST + "?x=8&y=5&zone=yard").statusCode(200).body("suggestion", nullValue());
    get("/occupancy")
        .body(
            "items.pallets",
            contains(2, 0),
            "items[0].capacity",
            equalTo(4),
            "items[0].room",
            equalTo(2))
        .body("items[0].longestDwellS", both(greaterThanOrEqualTo(0)).and(lessThan(600)));
    get("/slots?free=true").body("items.id", contains("A2", "B1"));
    get("/slots/A1").body("pallets", contains(sscc(1)), "room", equalTo(0));
    store(3, "A2");
    get(NEAREST + "?x=8&y=5")
        .body("suggestion.slot", equalTo("B1"), "suggestion.distanceM", greaterThan(40f));
    get(NEAREST + "?x=NaN&y=5").statusCode(400);
    get(NEAREST + "?forklift=FL2").statusCode(409);
  }
}
