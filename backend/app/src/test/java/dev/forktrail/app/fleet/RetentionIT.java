package dev.forktrail.app.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.lessThan;

import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.restassured.response.ValidatableResponse;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RetentionIT {
  private static final int DAY_S = 86_400;

  private final SmallSite site = SmallSite.on(SharedServer.get());
  private final History past = History.on(site);

  @Test
  void oldTracksAreThinnedWithTheirFiguresKeptAndThenGoByPartition() {
    past.drive("FL1", 0, 1000, 1);
    past.drive("FL2", 0, 1000, 0);
    past.query(
        "insert into incident (site, id, time, forklift, kind, severity) values ('%s', 1, '%s', 'FL1', 'IMPACT', 'SEVERE')"
            .formatted(site.id(), past.at(500)));
    past.awaitCounted();
    past.awaitNone("track_point_rest", "true");
    List<String> counted = rollUps();
    long wholeBytes = trackBytes();

    put(Map.of("trackDays", 30, "fullTrackDays", 1)).statusCode(200);
    past.awaitNone("table_partition", "not thinned");

    assertThat(past.count("track_point", "forklift = 'FL2'")).isBetween(100, 110);
    assertThat(trackBytes()).isLessThan(wholeBytes / 4);
    String aroundTheImpact = "/forklifts/FL1/track?from=" + past.at(490) + "&to=" + past.at(510);
    assertThat(site.admin().get(aroundTheImpact).jsonPath().getList("items")).hasSize(40);
    past.carry("FL1", 0, 60);
    past.awaitCounted();
    assertThat(rollUps()).isNotEmpty().isEqualTo(counted);

    String table = past.query(ofSite("select parent || '_' || id from table_partition")).get(0);
    put(Map.of("trackDays", 2)).statusCode(200);
    past.awaitNone("table_partition", "true");
    assertThat(past.query("select to_regclass('" + table + "')")).containsOnlyNulls();
  }

  @Test
  void aLongReaderHoldsUpPartitionsButNoWriteWhateverItsTime() throws SQLException {
    try (Connection reader = site.server().database().connect();
        Statement statement = reader.createStatement()) {
      reader.setAutoCommit(false);
      statement.execute("lock table track_point in access share mode");
      past.drive("FL1", 0, 10, 1);
      new History(site, Instant.parse("2999-01-01T00:00:00Z")).drive("FL1", 0, 10, 1);
      await()
          .atMost(Duration.ofMinutes(2))
          .pollInterval(Duration.ofMillis(5))
          .until(() -> isWaitedFor(statement));
      site.bearing(site.phoneToken("FL2"))
          .body(SmallSite.upload(0, 5, 5))
          .post("/forklifts/FL2/batches")
          .then()
          .statusCode(200);
      awaitApplied();
      assertThat(past.count("track_point_rest", "forklift = 'FL1'")).isEqualTo(42);
    }

    past.awaitNone("track_point_rest", "time < now()");
    assertThat(past.count("track_point", "forklift = 'FL1'")).isEqualTo(42);
  }

  @Test
  void theJournalGoesByPartitionButNeverPastTheSavedPosition() {
    // The engine reads upwards from 1, so entries below that are spent, and those far above are
    // not.
    past.query(
        """
        begin;
        lock table journal;
        insert into table_partition (parent, site, low, high)
          values ('journal', '%1$s', -200, -100), ('journal', '%1$s', -100, 0), ('journal', '%1$s', 900000, 900100);
        select create_partition(part), attach_partition(part) from table_partition part where site = '%1$s';
        insert into journal select '%1$s', n, '%2$s', '' from generate_series(-210, -1) n;
        commit"""
            .formatted(site.id(), past.at(2 * DAY_S)));

    put(Map.of("trackDays", 30, "journalDays", 1)).statusCode(200);

    past.awaitNone("table_partition", "low < 0");
    assertThat(past.count("journal", "position < 0")).isZero();
    assertThat(past.count("table_partition", "low = 900000")).isEqualTo(1);
    awaitApplied();
  }

  @Test
  void aGrowingJournalGetsAPartitionAheadOfItsHead() {
    String tick = "substring(payload from 3 for 4) = 'tick'";
    await().atMost(Duration.ofMinutes(2)).until(() -> past.count("journal", tick) > 0);
    past.query(
        """
        with head as (update journal_head set position = position + 10000 where site = '%1$s' returning position)
        insert into journal select '%1$s', position - n, now(), (select payload from journal where site = '%1$s' and %2$s limit 1)
        from head, generate_series(0, 9999) n"""
            .formatted(site.id(), tick));

    await().atMost(Duration.ofMinutes(2)).until(() -> past.count("table_partition", "true") > 0);
    awaitApplied();

    assertThat(past.count("journal", "tableoid <> 'journal_rest'::regclass")).isPositive();
  }

  @Test
  void nothingOutlastsTheTracks() {
    put(Map.of("trackDays", 5, "journalDays", 6))
        .statusCode(422)
        .body("detail", containsString("1 to 5 days"));
    put(Map.of("trackDays", 5, "fullTrackDays", 0)).statusCode(422);
    assertThat(put(Map.of("trackDays", 5)).extract().jsonPath().getMap(""))
        .containsAllEntriesOf(Map.of("trackDays", 5, "fullTrackDays", 5, "journalDays", 3));
  }

  private static boolean isWaitedFor(Statement statement) throws SQLException {
    return statement
        .executeQuery(
            "select from pg_locks where relation = 'track_point'::regclass and not granted")
        .next();
  }

  private void awaitApplied() {
    site.admin().body("{}").put("/pallets/" + SmallSite.SSCC).then().statusCode(lessThan(300));
  }

  private ValidatableResponse put(Map<String, Integer> days) {
    Map<String, Object> body = new HashMap<>(days);
    body.put("forkliftRole", "OPERATOR");
    return site.admin().body(body).put("/privacy").then();
  }

  private List<String> rollUps() {
    return Stream.of("fleet_activity", "forklift_activity", "fleet_traffic", "forklift_route")
        .flatMap(
            table ->
                past.query(ofSite("select r::text from " + table + " r") + " order by 1").stream())
        .toList();
  }

  private long trackBytes() {
    return Long.parseLong(
        past.query(
                ofSite(
                    "select sum(pg_total_relation_size(parent || '_' || id)) from table_partition"))
            .get(0));
  }

  private String ofSite(String select) {
    return select + " where site = '" + site.id() + "'";
  }
}
