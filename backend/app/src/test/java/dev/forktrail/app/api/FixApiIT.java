package dev.forktrail.app.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FixApiIT {
  private static final String FIXES = "/forklifts/FL1/fixes";

  private final SmallSite site = SmallSite.on(SharedServer.get());
  private final String token = site.integrationToken();
  private final Instant now = Instant.now();

  private Map<String, Object> position(double agoS, double x, double deviationM) {
    return Map.of("time", ago(agoS), "x", x, "y", 8, "deviationM", deviationM);
  }

  private String ago(double agoS) {
    return now.minusMillis((long) (agoS * 1000)).toString();
  }

  private static Map<String, Object> upload(long sequence, String kind, List<?> fixes) {
    return Map.of("stream", "uwb", "sequence", sequence, kind, fixes);
  }

  private ValidatableResponse send(Object upload) {
    return site.bearing(token).body(upload).post(FIXES).then();
  }

  /** A write answers once it is applied, and so is everything before it in the journal. */
  private JsonPath applied(String path) {
    site.admin().body("{}").put("/pallets/" + SmallSite.SSCC);
    return site.admin().get("/forklifts/FL1" + path).jsonPath();
  }

  @Test
  void aPositionPlacesTheForkliftAndARetryCountsOnce() {
    send(upload(0, "positions", List.of(position(0.5, 6, 0.1))))
        .statusCode(200)
        .body("sequence", equalTo(0));
    JsonPath first = applied("");
    assertThat(first.getDouble("position.x")).isCloseTo(6, within(0.2));

    send(upload(0, "positions", List.of(position(0, 6.3, 0.1)))).statusCode(200);
    assertThat(applied("").getString("position.time")).isEqualTo(first.getString("position.time"));
  }

  @Test
  void rangesToAnchorsPlaceTheForklift() {
    List<?> ranges =
        IntStream.range(0, 40)
            .mapToObj(
                i -> {
                  int x = i % 2 * 15;
                  int y = i % 4 / 2 * 15;
                  double rangeM = Math.hypot(Math.hypot(x - 6, y - 8), 5 - 2);
                  return Map.of(
                      "time",
                      ago(2 - i / 20.0),
                      "anchor",
                      Map.of("x", x, "y", y),
                      "anchorHeightM",
                      5,
                      "rangeM",
                      rangeM,
                      "deviationM",
                      0.1);
                })
            .toList();
    send(upload(0, "ranges", ranges)).statusCode(200);

    JsonPath forklift = applied("");
    assertThat(forklift.getDouble("position.x")).isCloseTo(6, within(0.3));
    assertThat(forklift.getDouble("position.y")).isCloseTo(8, within(0.3));
  }

  @Test
  void lateFixesFillTheTrackAndASilentForkliftIsLostWhereItWas() {
    send(upload(9, "positions", List.of(position(0, 6, 0.1)))).statusCode(200);
    JsonPath live = applied("");
    List<?> late = IntStream.range(0, 20).mapToObj(i -> position(120 - i * 0.5, 15, 0.1)).toList();
    send(upload(0, "positions", late)).statusCode(200);

    await()
        .atMost(Duration.ofSeconds(40))
        .pollInterval(Duration.ofMillis(500))
        .until(
            () ->
                applied("").getString("position.state").equals("LOST")
                    && !applied("/track?to=" + ago(60)).getList("items").isEmpty());
    assertThat(applied("").getString("position.time")).isEqualTo(live.getString("position.time"));
    assertThat(applied("").getDouble("position.x")).isEqualTo(live.getDouble("position.x"));
    assertThat(applied("/track?to=" + ago(60)).getDouble("items[-1].x")).isCloseTo(15, within(0.3));
    assertThat(applied("/track?from=" + ago(60)).getList("items")).hasSize(1);
  }

  @Test
  void everyFaultIsNamedAndNothingOfTheUploadCounts() {
    List<?> fixes = List.of(position(0, 6, 0.1), position(-600, 6, 0.1), position(90_000, 1e9, 0));
    send(upload(-1, "positions", fixes))
        .statusCode(422)
        .body(
            "errors.pointer",
            contains(
                "#/sequence",
                "#/positions/1/time",
                "#/positions/2/time",
                "#/positions/2/x",
                "#/positions/2/deviationM"));
    send(upload(0, "positions", Collections.nCopies(1001, position(0, 6, 1))))
        .statusCode(422)
        .body("detail", containsString("1 to 1000"));
    for (Object time : List.of("noon", "2026-03-01 08:30", 1e30, now.toEpochMilli())) {
      send(upload(0, "positions", List.of(Map.of("time", time, "x", 1, "y", 1, "deviationM", 1))))
          .statusCode(422)
          .body("detail", containsString("#/positions/0/time"));
    }
    site.bearing(token).body("").post(FIXES).then().statusCode(400);

    assertThat(applied("").getMap("position")).isNull();
  }

  @Test
  void onlyIntegrationsOfTheSiteAndTechniciansMaySend() {
    var upload = upload(0, "positions", List.of(position(0, 6, 1)));
    site.as("TECHNICIAN").body(upload).post(FIXES).then().statusCode(200);
    site.as("OPERATOR").body(upload).post(FIXES).then().statusCode(403);
    site.bearing(site.phoneToken("FL1")).body(upload).post(FIXES).then().statusCode(403);
    String stranger = SmallSite.on(site.server()).integrationToken();
    site.bearing(stranger).body(upload).post(FIXES).then().statusCode(403);
    site.bearing(token).body(upload).post("/forklifts/FL9/fixes").then().statusCode(404);
  }

  @Test
  void anAccessPointShowsItsSavedHealthUntilItIsMovedInTheModel() {
    site.server()
        .database()
        .query(
            "insert into access_point_health values ('%s', '02:00:00:00:00:01', 'MISPLACED', 'Off', now())"
                .formatted(site.id()));
    site.admin().body(SmallSite.MODEL).put().then().statusCode(200);
    site.admin()
        .get("/access-points")
        .then()
        .body("items.health", contains("OK", "MISPLACED", "OK", "OK"))
        .body("items[1].detail", equalTo("Off"));

    site.admin().body(SmallSite.MODEL.replace("20, \"y\": 0", "25, \"y\": 0")).put();
    site.admin()
        .get("/access-points")
        .then()
        .body("items[1].health", equalTo("OK"))
        .body("items[1].since", nullValue());
  }
}
