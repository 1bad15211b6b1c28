package dev.forktrail.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.forktrail.client.DriverView.Connection;
import dev.forktrail.client.DriverView.Quality;
import dev.forktrail.client.MockServer.Answer;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadTest {
  private static final String BSSID = "02:00:00:00:00:0a";
  private static final String SSCC = "106141412345678908";
  private static final String PROBLEM = "{\"detail\": \"No good\"}";

  private final TestClocks clocks = new TestClocks();
  @TempDir File folder;
  private MockServer server;
  private Session session;

  @BeforeEach
  void start() throws IOException {
    server = new MockServer(null);
    open(Session.QUEUE_LIMIT_BYTES);
  }

  @AfterEach
  void stop() {
    session.close();
    server.close();
  }

  @Test
  void afterAGapTheLastTwoSecondsGoFirstAndThenTheBacklogInOrder() {
    refuseFor(503, "5");
    drive(10);
    assertThat(session.view().backlog).isEqualTo(10);
    assertThat(session.view().connection).isEqualTo(Connection.OFFLINE);
    server.routes.put("batches", UploadTest::take);
    drive(1);
    assertThat(sequences()).containsExactly(0, 6, 7, 8, 9, 10, 0, 1, 2, 3, 4, 5);
    JsonObject retry = server.bodies("batches").get(6);
    assertThat(retry.getAsJsonObject("sealed").get("elapsedMs").getAsLong()).isEqualTo(50_500);
    assertThat(retry.getAsJsonObject("sent").get("elapsedMs").getAsLong()).isEqualTo(55_500);
    assertThat(session.view().backlog).isZero();
  }

  @Test
  void retryAfterMayBeADate() {
    refuseFor(429, "Fri, 01 Jan 2100 00:00:00 GMT");
    drive(20);
    assertThat(sequences()).containsExactly(0);
  }

  @ParameterizedTest
  @CsvSource({"422,0,1", "413,0,1", "500,1,0"})
  void oneBadBatchBlocksNoOther(int status, int backlog, int dropped) {
    refuseFor(503, "5");
    drive(10);
    server.routes.put(
        "batches",
        batch -> batch.get("sequence").getAsInt() == 2 ? new Answer(status, PROBLEM) : take(batch));
    drive(3);
    assertThat(session.view().backlog).isEqualTo(backlog);
    assertThat(lastBatch().get("droppedBatches").getAsInt()).isEqualTo(dropped);
    server.routes.put("batches", UploadTest::take);
    clocks.pass(30_000);
    drive(1);
    assertThat(session.view().backlog).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "200,<html>,OFFLINE",
    "200,{},OFFLINE",
    "302,<html>,OFFLINE",
    "400,<html>,OFFLINE",
    "403,<html>,OFFLINE",
    "404,{},OFFLINE",
    "401,{},REVOKED"
  })
  void onlyTheServersOwnWordRemovesABatch(int status, String body, Connection connection) {
    server.answer("batches", status, body);
    drive(4);
    assertThat(session.view().connection).isEqualTo(connection);
    assertThat(session.view().backlog).isEqualTo(4);
    assertThat(session.view().droppedBatches).isZero();
  }

  @Test
  void pastTheLimitTheOldestAreDroppedAndReported() throws IOException {
    open(3 * DiskQueue.BLOCK_BYTES);
    refuseFor(503, "5");
    drive(10);
    server.routes.put("batches", UploadTest::take);
    drive(1);
    assertThat(sequences()).containsExactly(0, 8, 9, 10);
    assertThat(lastBatch().get("droppedBatches").getAsInt()).isEqualTo(8);
  }

  @Test
  void samplesThatWouldSpoilABatchAndCachedScansAreLeftOut() {
    session.onRange("nonsense", 1, 1, 1, -50, 8, 7, false);
    session.onRange(BSSID, clocks.elapsedMs() + 60_000, 1, 1, -50, 8, 7, false);
    session.onAcceleration(clocks.elapsedMs() * 1_000_000, Float.NaN, 0, 0);
    session.onScan(BSSID, 7_000, -60, 5180, true);
    session.onScan(BSSID, 7_000, -60, 5180, true);
    drive(1);
    assertThat(lastBatch().getAsJsonArray("ranges")).hasSize(1);
    assertThat(lastBatch().getAsJsonArray("scans")).hasSize(1);
    assertThat(lastBatch().getAsJsonArray("motion")).isEmpty();
  }

  @Test
  void aWarningSoundsOnceAndNewsGrowsOld() {
    String news =
        """
        , "position": {"x": 1, "y": 2, "accuracy": 1.5, "state": "GOOD"}, "warnings":
        [{"id": "w", "kind": "NEW", "severity": "SEVERE", "standing": true, "text": "Stop"}]""";
    server.routes.put("batches", batch -> MockServer.receipt(batch, news));
    drive(1);
    assertThat(session.takeWarningsToSound()).singleElement().matches(warning -> warning.severe);
    drive(1);
    assertThat(session.takeWarningsToSound()).isEmpty();
    assertThat(session.view().warnings).hasSize(1);
    assertThat(session.view().quality).isEqualTo(Quality.GOOD);
    clocks.pass(11_000);
    assertThat(session.view().warnings).isEmpty();
    assertThat(session.view().quality).isEqualTo(Quality.UNKNOWN);
  }

  @Test
  void reportsOutliveARebootAndARetryRepeatsThemWithTheirOwnTime() throws IOException {
    session.onBarcode("]C100" + SSCC + "\r\n");
    assertThat(session.view().pallets).containsExactly(SSCC);
    session.onBarcode("(00)" + SSCC);
    assertThat(session.view().pallets).isEmpty();
    session.mark(Session.Mark.STANDING, "P1");
    clocks.reboot(59_500);
    open(Session.QUEUE_LIMIT_BYTES);
    server.answer("load", 500, PROBLEM);
    server.answer("survey-marks", 422, PROBLEM);
    drive(1);
    assertThat(session.view().refusal).isEqualTo("No good");
    server.answer("load", 200, "{\"forklift\": \"FL1\"}");
    drive(11);
    List<JsonObject> loads = server.bodies("load");
    assertThat(loads)
        .map(load -> load.get("sequence") + " " + load.get("loaded"))
        .containsExactly("0 true", "0 true", "1 false");
    assertThat(loads.get(1).get("stream")).isEqualTo(loads.get(0).get("stream"));
    assertThat(loads.get(0).get("time").getAsString()).isEqualTo("2026-03-01T07:59:00Z");
    assertThat(session.view().unsentReports).isZero();
  }

  @Test
  void aPhoneThatStartsInADeadZoneKnowsItsAccessPoints() throws IOException {
    server.answer(
        "phone-settings",
        200,
        """
        {"siteName": "North", "accessPoints": [{"bssid": "02:00:00:00:00:0A", "x": 1, "y": 2}]}""");
    drive(1);
    open(Session.QUEUE_LIMIT_BYTES);
    assertThat(session.nextRanging(10, null)).containsExactly(BSSID);
    assertThat(session.view().siteName).isEqualTo("North");
  }

  @Test
  void itsOwnThreadsSealAndUpload() throws InterruptedException {
    var arrived = new CountDownLatch(1);
    server.routes.put(
        "batches",
        batch -> {
          arrived.countDown();
          return new Answer(401, "{}");
        });
    session.start();
    assertThat(arrived.await(1, TimeUnit.MINUTES)).isTrue();
  }

  private void open(long limitBytes) throws IOException {
    var enrolment =
        new Enrolment(
            "http://127.0.0.1:" + server.port(),
            Json.parse(MockServer.GRANT.getBytes(UTF_8)),
            null);
    session = new Session(folder, enrolment, "Test", clocks, limitBytes);
  }

  private static Answer take(JsonObject batch) {
    return MockServer.receipt(batch, "");
  }

  private void refuseFor(int status, String retryAfter) {
    server.routes.put(
        "batches", unused -> new Answer(status, PROBLEM, Map.of("Retry-After", retryAfter)));
  }

  private void drive(int batches) {
    for (int i = 0; i < batches; i++) {
      clocks.pass(500);
      session.onRange(BSSID, clocks.elapsedMs(), 5_000, 200, -50, 8, 7, false);
      for (int requests = 0; session.step(); requests++) {
        assertThat(requests).isLessThan(100);
      }
    }
  }

  private JsonObject lastBatch() {
    List<JsonObject> batches = server.bodies("batches");
    return batches.get(batches.size() - 1);
  }

  private List<Integer> sequences() {
    return server.bodies("batches").stream().map(body -> body.get("sequence").getAsInt()).toList();
  }
}
