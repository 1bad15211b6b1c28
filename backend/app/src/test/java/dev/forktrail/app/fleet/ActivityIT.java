package dev.forktrail.app.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;

import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ActivityIT {
  private static final int DAY_S = 86_400;

  private final SmallSite site = SmallSite.on(SharedServer.get());
  private final History past = History.on(site);

  @Test
  void lateTracksAndLoadsReplaceWhatWasCounted() {
    past.drive("FL1", -30, 30, 2);
    past.drive("FL2", 0, 600, 0);
    past.awaitCounted();
    assertThat(figures("", -900, 900, "")).containsExactly(0, 120, 0, 60, 600);
    assertThat(figures("", 0, 900, "")).containsExactly(0, 60, 0, 30, 600);

    past.drive("FL1", -30, 30, 1);
    past.carry("FL1", -10, 20);
    past.awaitCounted();
    for (int reachS : List.of(900, DAY_S, 2 * DAY_S + 900)) {
      assertThat(figures("", -reachS, reachS, "")).containsExactly(30, 30, 30, 30, 600);
      assertThat(figures("/forklifts", -reachS, reachS, "items[0].usage."))
          .containsExactly(30, 30, 30, 30, 0);
      assertThat(get("/traffic", -reachS, reachS).getList("items.distanceM", Double.class))
          .hasSize(15)
          .containsOnly(4.0);
    }
    assertThat(figures("/quarter-hours", -900, 900, "items[1].usage."))
        .containsExactly(20, 10, 20, 10, 600);
    site.admin().get("/activity?from=" + past.at(1) + "&to=" + past.at(0)).then().statusCode(400);
  }

  @Test
  void retentionDeletesOldMovementsAndKeepsTheFleetsTotals() {
    past.drive("FL1", 0, 60, 2);
    past.drive("removed", 0, 3000, 0);
    new History(site, Instant.now().minus(Duration.ofHours(3))).drive("FL1", 0, 10, 0);
    past.awaitCounted();
    await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> past.count("engine_progress", "position > 3") == 1);
    past.query(
        """
        update journal set appended_at = '%2$s' where site = '%1$s';
        insert into engine_snapshot values ('%1$s', 2, 0, '', '') on conflict do nothing"""
            .formatted(site.id(), past.start()));

    past.query(
        """
        insert into incident (site, id, time, forklift, kind, severity) values
          ('%1$s', 1, '%2$s', 'FL1', 'IMPACT', 'SEVERE'), ('%1$s', 2, now(), 'FL1', 'IMPACT', 'SEVERE');
        insert into near_miss values ('%1$s', 1, '%2$s', '%2$s', '%2$s', 'FL1', 'FL2', 1, 1,
          'HEAD_ON', 'SEVERE', 1, null, 1, 1, 1, 'UNREVIEWED');
        insert into survey_mark values ('%1$s', 'FL1', 'old', 'ARRIVED', 'A', 1, 1, '%2$s'),
          ('%1$s', 'FL1', 'new', 'ARRIVED', 'A', 1, 1, now())"""
            .formatted(site.id(), past.start()));

    put(1, "OPERATOR").then().statusCode(200);

    String old = " < '" + past.at(DAY_S) + "'";
    past.awaitNone("track_point", "time" + old);
    past.awaitNone("forklift_activity", "start" + old);
    past.awaitNone("forklift_route", "start" + old);
    past.awaitNone("journal", "position <= 2");
    past.awaitNone("survey_mark", "id = 'old'");
    assertThat(past.count("survey_mark", "true")).isEqualTo(1);
    past.awaitNone("near_miss", "forklift is not null");
    past.awaitNone("incident", "id = 1 and forklift is not null");
    site.admin().get("/incidents").then().body("items.forklift", contains("FL1", null));
    site.admin().get("/near-misses/1").then().body("forklifts", empty());
    assertThat(past.count("track_point", "true")).isEqualTo(21);
    String keptForARestart =
        "position + 1 >= (select coalesce(min(position), 0) from journal where site = engine_snapshot.site)";
    assertThat(past.count("engine_snapshot", keptForARestart)).isEqualTo(1);

    past.carry("FL1", 0, 60);
    past.awaitCounted();
    assertThat(figures("", 0, DAY_S, "")).containsExactly(0, 120, 0, 60, 3000);
    assertThat(get("/traffic", 0, DAY_S).getList("items")).hasSize(30);
    assertThat(get("/forklifts", 0, DAY_S).getList("items")).isEmpty();
  }

  @Test
  void aForkliftsPastNeedsTheRoleThatTheSiteSets() {
    String token = site.integrationToken();
    List<String> personal = List.of("/activity/forklifts", "/forklifts/FL1/track");
    site.as("VIEWER").get("/activity").then().statusCode(200);
    for (String path : personal) {
      site.as("VIEWER").get(path).then().statusCode(403).body("detail", containsString("operator"));
      site.bearing(token).get(path).then().statusCode(200);
    }
    put(30, "TECHNICIAN").then().statusCode(200);
    personal.forEach(path -> site.bearing(token).get(path).then().statusCode(403));
    site.as("TECHNICIAN").get(personal.get(0)).then().statusCode(200);

    put(0, "VIEWER").then().statusCode(422).body("detail", containsString("1 to 3650 days"));
    site.bearing(token)
        .body(Map.of("trackDays", 9, "forkliftRole", "VIEWER"))
        .put("/privacy")
        .then()
        .statusCode(403);
    assertThat(site.bearing(token).get("/privacy").jsonPath().getMap(""))
        .isEqualTo(
            Map.of(
                "trackDays",
                30,
                "fullTrackDays",
                7,
                "journalDays",
                3,
                "forkliftRole",
                "TECHNICIAN"));
  }

  private Response put(int days, String role) {
    return site.admin().body(Map.of("trackDays", days, "forkliftRole", role)).put("/privacy");
  }

  private JsonPath get(String path, int fromS, int toS) {
    return site.admin()
        .get("/activity" + path + "?from=" + past.at(fromS) + "&to=" + past.at(toS))
        .then()
        .statusCode(200)
        .extract()
        .jsonPath();
  }

  private List<Integer> figures(String path, int fromS, int toS, String at) {
    JsonPath json = get(path, fromS, toS);
    return Stream.of("loadedM", "emptyM", "loadedS", "emptyS", "idleS")
        .map(name -> Math.round(json.getFloat(at + name)))
        .toList();
  }
}
