package dev.forktrail.app.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.lessThan;

import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SetAsideIT {
  /** The API would refuse this outline without corners, of which the engine can make no polygon. */
  private static final String POISON =
      """
      {"timeS": 1, "actor": "test", "model": {"name": "Poisoned", "timeZone": "UTC",
       "obstacles": [{"id": "o", "kind": "WALL", "outline": []}]}}""";

  private static final String REFUSED_VALUE = "22003";
  private static final String DISK_FULL = "53100";

  private final Instant start = Instant.now().minusSeconds(40);
  private final String trigger = "t" + UUID.randomUUID().toString().replace("-", "");
  private final SmallSite site = SmallSite.on(SharedServer.get());

  @Test
  void anEntryOnWhichTheEngineFailsIsReportedAndTheSiteGoesOn() {
    site.server()
        .database()
        .query(
            """
            with head as (update journal_head set position = position + 1 where site = '%s' returning *)
            insert into journal (site, position, payload)
            select site, position, '\\x000d'::bytea || convert_to('configuration%s', 'UTF8') from head"""
                .formatted(site.id(), POISON));

    site.admin()
        .body("{\"zone\": \"hall\"}")
        .put("/pallets/" + SmallSite.SSCC)
        .then()
        .statusCode(201);

    site.admin().get("/set-aside").then().body("items.entry", contains("Configuration"));
    assertThat(problems()).containsExactly("SERVER");
    site.admin().get().then().body("zones.id", contains("hall", "yard")).body("obstacles", empty());
  }

  @Test
  void theOneObservationWhoseResultIsRefusedIsSetAsideAndTheRestOfItsBatchApplied() {
    refuse(
        "live_position",
        REFUSED_VALUE,
        "abs(extract(epoch from new.time) - %s) < 0.2 and new.state <> 'LOST'"
            .formatted(start.plusSeconds(2).toEpochMilli() / 1e3));
    postFixes("FL1", 0, 0, 2, 1);
    awaitAllApplied();

    site.admin().get("/set-aside").then().body("items.observations", contains(List.of(1)));
    assertThat(query("select 1 from track_point where site = '%s' and x > 5.5 and x < 6.5"))
        .isNotEmpty();
    assertThat(problems()).containsExactly("PHONE");
    site.admin()
        .get("/events?type=health_problem.began")
        .then()
        .body("items.data.kind", hasItem("SET_ASIDE"));
  }

  @Test
  void aDeviceThatKeepsFailingIsPausedWhileOthersGoOn() {
    refuse("live_position", REFUSED_VALUE, "new.forklift = 'FL2'");
    for (int i = 0; i < 20; i++) {
      postFixes("FL2", i, i);
    }
    postFixes("FL1", 0, 0);
    awaitAllApplied();

    List<String> outcomes = site.admin().get("/set-aside").path("items.outcome");
    assertThat(outcomes).anyMatch(outcome -> outcome.contains("the device is passed over"));
    // Five, unless the machine was so slow that the pause has ended meanwhile.
    assertThat(outcomes).hasSizeBetween(5, 15);
    assertThat(query("select forklift from live_position where site = '%s'"))
        .containsExactly("FL1");
  }

  @Test
  void aFullDiskSetsNothingAsideAndTheSiteWaits() {
    refuse("live_position", DISK_FULL, "true");
    postFixes("FL1", 0, 0);
    await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> !query("select 1 from " + trigger + " where last_value > 1").isEmpty());
    accept();
    awaitAllApplied();

    site.admin().get("/set-aside").then().body("items", empty());
    assertThat(query("select forklift from live_position where site = '%s'"))
        .containsExactly("FL1");
  }

  @AfterEach
  void accept() {
    query("drop function if exists " + trigger + " cascade; drop sequence if exists " + trigger);
  }

  /** The sequence counts the refusals, as no rollback takes its steps back. */
  private void refuse(String table, String sqlState, String condition) {
    site.server()
        .database()
        .query(
            """
        create sequence %1$s;
        create function %1$s() returns trigger language plpgsql as
          $$ begin perform nextval('%1$s'); raise 'refused' using errcode = '%3$s'; end $$;
        create trigger %1$s before insert on %2$s for each row
          when (new.site = '%4$s' and %5$s) execute function %1$s()"""
                .formatted(trigger, table, sqlState, site.id(), condition));
  }

  private void postFixes(String forklift, int sequence, int... seconds) {
    List<?> fixes =
        Arrays.stream(seconds)
            .mapToObj(
                s ->
                    Map.of(
                        "time",
                        start.plusSeconds(s).toString(),
                        "x",
                        5 + s,
                        "y",
                        5,
                        "deviationM",
                        0.2))
            .toList();
    site.admin()
        .body(Map.of("stream", "s", "sequence", sequence, "positions", fixes))
        .post("/forklifts/" + forklift + "/fixes")
        .then()
        .statusCode(lessThan(300));
  }

  private void awaitAllApplied() {
    await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> site.admin().body("{}").put("/pallets/" + SmallSite.SSCC).statusCode() < 300);
  }

  private List<String> problems() {
    return site.admin()
        .get("/health/problems")
        .path("items.findAll { it.kind == 'SET_ASIDE' }.device.kind");
  }

  private List<String> query(String sql) {
    return site.server().database().query(sql.replace("%s", site.id()));
  }
}
