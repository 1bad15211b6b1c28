package dev.forktrail.app.api;

import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.notNullValue;

import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NearMissIT {
  private final SmallSite site = SmallSite.on(SharedServer.get());

  /** Both drive at 2 m/s towards x = 10 and stop a metre apart. */
  private void driveHeadOn() {
    String token = site.integrationToken();
    Instant start = Instant.now().minusSeconds(10);
    for (int half = 0; half < 20; half++) {
      for (int side : new int[] {-1, 1}) {
        List<Object> fixes = new ArrayList<>();
        for (int tenth = half * 5; tenth < half * 5 + 5; tenth++) {
          double x = 10 + side * Math.max(2, 9 - tenth * 0.2);
          fixes.add(
              Map.of(
                  "time",
                  start.plusMillis(tenth * 100L).toString(),
                  "x",
                  x,
                  "y",
                  8,
                  "deviationM",
                  0.05));
        }
        site.bearing(token)
            .body(Map.of("stream", "uwb", "sequence", half, "positions", fixes))
            .post("/forklifts/" + (side < 0 ? "FL1" : "FL2") + "/fixes")
            .then()
            .statusCode(200);
      }
    }
  }

  @Test
  void aLateStopIsListedFedAndReviewed() {
    driveHeadOn();
    await()
        .atMost(Duration.ofSeconds(30))
        .untilAsserted(
            () ->
                site.admin()
                    .get("/near-misses?forklift=FL2&severity=severe&verdict=unreviewed")
                    .then()
                    .body("items.kind", contains("HEAD_ON"))
                    .body("items[0].forklifts", contains("FL1", "FL2")));
    String id = site.admin().get("/near-misses").path("items[0].id");
    site.admin()
        .get("/events?type=near-miss")
        .then()
        .body("items.type", contains("near_miss.detected"))
        .body("items[0].data.id", equalTo(id));
    site.admin().get("/near-misses?cursor=nonsense").then().statusCode(400);
    site.admin().get("/near-misses?kind=sideways").then().statusCode(400);
    site.admin().get("/near-misses/x").then().statusCode(404);

    String review = "/near-misses/" + id + "/review";
    var dismissal = Map.of("verdict", "DISMISSED", "note", "A drill");
    site.as("VIEWER").body(dismissal).put(review).then().statusCode(403);
    site.admin().body("{}").put(review).then().statusCode(422);
    site.as("OPERATOR").body(dismissal).put(review).then().statusCode(200);
    site.admin()
        .get("/near-misses/" + id)
        .then()
        .body("verdict", equalTo("DISMISSED"))
        .body("note", equalTo("A drill"))
        .body("reviewedBy", notNullValue());
    site.admin().get("/near-misses?verdict=unreviewed").then().body("items", empty());
  }
}
