package dev.forktrail.benchmarks.crash;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.benchmarks.crash.ledger.Ledger;
import dev.forktrail.benchmarks.crash.ledger.Note;
import dev.forktrail.benchmarks.crash.verify.Finding;
import dev.forktrail.benchmarks.crash.verify.Finding.Kind;
import dev.forktrail.benchmarks.crash.verify.JournalSource;
import dev.forktrail.benchmarks.crash.verify.TableJournal;
import dev.forktrail.benchmarks.crash.verify.Verdict;
import dev.forktrail.benchmarks.crash.verify.Verifier;
import dev.forktrail.benchmarks.server.Product;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.radio.Band;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The short form of the crash check. Faults are planted in transactions that are rolled back. */
class CrashIT {
  private static final List<Blow> BLOWS =
      List.of(
          new Blow(Blow.Kind.ORDERLY_STOP, false, 0.5),
          new Blow(Blow.Kind.SERVER_KILL, true, 0.6),
          new Blow(Blow.Kind.SERVER_KILL, false, 0.6),
          new Blow(Blow.Kind.DATABASE_KILL, false, 0.3));

  @TempDir static Path folder;
  private static CrashRun run;
  private static List<Note> ledger;

  @BeforeAll
  static void workThroughCrashes() throws Exception {
    Path file = folder.resolve("ledger.jsonl");
    run = new CrashRun(Product.packaged(), file);
    try {
      run.work(Map.of("crash", new Scenario(1, 4, 2, Band.ETSI)), BLOWS, System.out::println);
    } catch (Exception failure) {
      throw new AssertionError(run.server.log(), failure);
    }
    ledger = Ledger.read(file);
  }

  @AfterAll
  static void stop() {
    if (run != null) {
      run.close();
    }
  }

  @Test
  void nothingIsLostDoubledOrChangedAndAllMatchesACleanReplay() throws Exception {
    Verification outcome = run.verify();
    assertThat(outcome.passed()).as(outcome.report()).isTrue();
    for (String checked :
        List.of(
            "acknowledged: batch",
            "acknowledged: pallet",
            "acknowledged: shipment",
            "acknowledged: token",
            "events seen in the feed",
            "rows compared: crossing",
            "rows compared: pallet_step",
            "rows compared: track_point")) {
      assertThat(outcome.report()).containsPattern("[1-9][0-9,]* " + checked + "\n");
    }
  }

  @Test
  void theVerifierFindsALostBatch() throws Exception {
    String key =
        ledger.stream()
            .filter(note -> note.kind() == Note.Kind.BATCH)
            .findFirst()
            .orElseThrow()
            .key();
    List<String> positions = new ArrayList<>();
    try (Connection database = run.server.connect()) {
      JournalSource journal = new TableJournal(database);
      journal.read(
          "crash",
          entry -> {
            if (entry.content() instanceof ObservationBatch batch
                && Note.batchKey(batch.source().id(), batch.stream(), batch.sequence())
                    .equals(key)) {
              positions.add(Long.toString(entry.position()));
            }
          });
    }
    assertThat(
            after(
                "delete from journal where site = 'crash' and position in ("
                    + String.join(", ", positions)
                    + ")"))
        .contains(new Finding(Kind.LOST, "crash", "BATCH " + key + " was acknowledged"));
  }

  @Test
  void theVerifierFindsADoubledEvent() throws Exception {
    assertThat(
            after(
                """
        insert into event (site, id, type, time, data) select site, id + 1000, type, time, data from event
        where site = 'crash' and type like 'crossing.%' order by id limit 1"""))
        .extracting(Finding::kind)
        .contains(Kind.DOUBLED, Kind.UNLIKE_REPLAY);
  }

  @Test
  void theVerifierFindsAChangedEvent() throws Exception {
    assertThat(
            after(
                "update event set data = replace(data, '\"W1\"', '\"W0\"') where data like '%\"W1\"%'"))
        .extracting(Finding::kind)
        .containsOnly(Kind.CHANGED, Kind.UNLIKE_REPLAY);
  }

  @Test
  void theVerifierFindsALostWriteAndRowsThatNoReplayGives() throws Exception {
    assertThat(
            after(
                """
        delete from token where purpose = 'INTEGRATION';
        update crossing set gate = 'elsewhere';
        delete from pallet where lot = 'W1';
        update track_point set x = x + 0.01 where site = 'crash'
          and time = (select min(time) from track_point where site = 'crash')"""))
        .extracting(finding -> finding.kind() + " " + finding.detail().replaceFirst(" .*", ""))
        .containsOnly(
            "LOST TOKEN",
            "UNLIKE_REPLAY crossing",
            "UNLIKE_REPLAY pallet",
            "UNLIKE_REPLAY track_point");
  }

  @Test
  void aCleanReplayGoesWithoutTheSameObservationsAsTheLiveRun() throws Exception {
    run.server.send(
        "PUT",
        "poisoned",
        """
        {"name": "Poisoned", "timeZone": "UTC",
         "forklifts": [{"id": "FL1", "phoneHeightM": 2, "lengthM": 3, "widthM": 1.2}]}""");
    Instant start = Instant.now().minusSeconds(30);
    try (Connection database = run.server.connect();
        Statement statement = database.createStatement()) {
      statement.execute(
          "alter table live_position add check (site <> 'poisoned' or state = 'LOST' or abs(extract(epoch from time) - %s) > 0.2)"
              .formatted(start.plusSeconds(2).toEpochMilli() / 1e3));
    }
    List<Map<String, Object>> fixes =
        List.of(0, 2, 1).stream()
            .map(
                s ->
                    Map.<String, Object>of(
                        "time",
                        start.plusSeconds(s).toString(),
                        "x",
                        5 + s,
                        "y",
                        5,
                        "deviationM",
                        0.2))
            .toList();
    run.server.send(
        "POST",
        "poisoned/forklifts/FL1/fixes",
        Map.of("stream", "s", "sequence", 0, "positions", fixes));
    run.server.send("PUT", "poisoned/pallets/106141412345678908", "{}");

    try (Connection database = run.server.connect()) {
      Verdict verdict =
          verify(
              database, List.of(new Note(Note.Kind.MODEL, "poisoned", "Poisoned", "")), "select 1");
      assertThat(verdict.checked().get("rows compared: track_point")).isPositive();
      assertThat(verdict.findings())
          .singleElement()
          .matches(
              found ->
                  found.kind() == Kind.SET_ASIDE && found.detail().startsWith("1 observation"));
    }
  }

  private static List<Finding> after(String fault) throws Exception {
    try (Connection database = run.server.connect()) {
      return verify(database, ledger, fault).findings();
    }
  }

  private static Verdict verify(Connection database, List<Note> notes, String fault)
      throws SQLException {
    database.setAutoCommit(false);
    database.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
    try (Statement statement = database.createStatement()) {
      // The server still works, and must not write a row between the snapshot and the fault.
      statement.execute("lock table engine_progress in exclusive mode");
      statement.execute(fault);
      return Verifier.verify(notes, database, new TableJournal(database));
    } finally {
      database.rollback();
    }
  }
}
