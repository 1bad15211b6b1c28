package dev.forktrail.app.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.notNullValue;
import static org.hamcrest.Matchers.nullValue;

import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.restassured.response.ValidatableResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class IncidentIT {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final String WALKWAY =
      """
      "zones": [{"id": "walk", "name": "Packing", "kind": "TRAFFIC", "access": "PEDESTRIAN",
        "outline": [{"x": 0, "y": 0}, {"x": 20, "y": 0}, {"x": 20, "y": 20}, {"x": 0, "y": 20}]},""";

  private final SmallSite site = SmallSite.on(SharedServer.get());

  private ValidatableResponse alarm(String token, String forklift, Map<String, Object> body) {
    return site.bearing(token).body(body).post("/forklifts/" + forklift + "/alarms").then();
  }

  @Test
  void aDriverInAPedestrianZoneIsWarnedAndTheWmsIsTold() {
    site.admin()
        .body(SmallSite.MODEL.replace("\"zones\": [", WALKWAY))
        .put()
        .then()
        .statusCode(200);
    String phone = site.phoneToken("FL1");
    var sequence = new AtomicLong();
    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () ->
                site.bearing(phone)
                    .body(SmallSite.upload(sequence.getAndIncrement(), 10, 10))
                    .post("/forklifts/FL1/batches")
                    .then()
                    .statusCode(200)
                    .body(
                        "warnings.findAll { it.standing }.text",
                        hasItem("Pedestrian zone: Packing"))
                    .body("position.state", notNullValue())
                    .body("position.accuracy", notNullValue()));
    site.bearing(site.phoneToken("FL2"))
        .body(SmallSite.upload(0, 10, 10))
        .post("/forklifts/FL2/batches")
        .then()
        .body("warnings", empty());
    site.admin()
        .get("/incidents?forklift=FL1&kind=pedestrian_zone")
        .then()
        .body("items.zone", contains("walk"));
    site.admin()
        .get("/events?type=incident")
        .then()
        .body("items.type", contains("incident.detected"));
    site.as("VIEWER").get("/incidents").then().body("items.forklift", contains(nullValue()));
    site.as("VIEWER").get("/incidents?forklift=FL1").then().statusCode(403);
    site.as("VIEWER").get("/events?type=incident").then().statusCode(403);
    site.as("VIEWER")
        .get("/events")
        .then()
        .statusCode(200)
        .body("items.type", not(hasItem("incident.detected")));
    site.admin()
        .body(Map.of("zone", "walk"))
        .put("/pallets/" + SmallSite.SSCC)
        .then()
        .statusCode(422)
        .body("detail", containsString("holds no pallets"));
  }

  @Test
  void lateAlarmsArePlacedOnTheTrackAndCountOnce() {
    String token = site.integrationToken();
    Instant start = Instant.now().minusSeconds(600);
    for (int second = 0; second < 90; second++) {
      List<Object> fixes = new ArrayList<>();
      for (int fifth = second * 5; fifth < second * 5 + 5; fifth++) {
        String time = start.plusMillis(fifth * 200L).toString();
        fixes.add(Map.of("time", time, "x", 2 + fifth * 0.03, "y", 8, "deviationM", 0.05));
      }
      site.bearing(token)
          .body(Map.of("stream", "s", "sequence", second, "positions", fixes))
          .post("/forklifts/FL1/fixes")
          .then()
          .statusCode(200);
    }
    // A write answers once it is applied, and so is everything before it in the journal.
    site.admin().body("{}").put("/pallets/" + SmallSite.SSCC);
    for (int second : new int[] {10, 10, 80}) {
      String time = start.plusSeconds(second).toString();
      alarm(
              token,
              "FL1",
              Map.of("stream", "s", "sequence", second, "time", time, "severity", "SEVERE"))
          .statusCode(200);
    }
    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () -> site.admin().get("/incidents?severity=severe").then().body("items", hasSize(2)));
    List<Float> x = site.admin().get("/incidents").path("items.sort { it.time }.x");
    assertThat(x.get(0)).isBetween(3f, 4f);
    assertThat(x.get(1)).isBetween(13.5f, 14.5f);
    String id = site.admin().get("/incidents?to=" + start.plusSeconds(20)).path("items[0].id");
    site.admin().get("/incidents/" + id).then().body("kind", equalTo("DETECTOR_ALARM"));
  }

  @Test
  void faultyRequestsAreRefused() {
    String phone = site.phoneToken("FL1");
    Map<String, Object> plain = Map.of("stream", "s", "sequence", 0);
    alarm(phone, "FL2", plain).statusCode(403);
    alarm(site.integrationToken(), "FL9", plain).statusCode(404);
    alarm(phone, "FL1", Map.of("stream", "s")).statusCode(422);
    alarm(phone, "FL1", Map.of("stream", "s", "sequence", 0, "time", "2001-01-01T00:00:00Z"))
        .statusCode(422);
    alarm(phone, "FL1", Map.of("stream", "s", "sequence", 0, "detail", "x".repeat(201)))
        .statusCode(422);
    site.bearing(phone).get("/incidents").then().statusCode(403);
    site.admin().get("/incidents?kind=sideways").then().statusCode(400);
    site.admin().get("/incidents/x").then().statusCode(404);
  }
}
