package dev.forktrail.benchmarks.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import dev.forktrail.app.database.Catalog;
import dev.forktrail.benchmarks.dashboard.Screens;
import dev.forktrail.benchmarks.server.Product;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;

/** Two servers, called in turn as behind a load balancer. The tests are one story. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Timeout(300)
class AnyServerIT {
  private static final String SITE = "site1";
  private static final int SITES = 8;
  private static final String PALLET = "106141412345678908";
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private static TrialCluster cluster;
  private static Instant start;
  private static Client owner;
  private static Client other;
  private static long fixes;

  @BeforeAll
  static void moveOneSiteToTwoServers() throws Exception {
    cluster = new TrialCluster(Product.packaged());
    start = Instant.now();
    Client single = Client.admin(cluster.single);
    single.send("PUT", SITE, model("First", "FL1"));
    sendFix(single, SITE, "FL1", 11.25);
    cluster.move(2);
    owner = Client.admin(cluster.servers.get(0));
    other = Client.admin(cluster.servers.get(1));
    for (int i = 2; i <= SITES; i++) {
      inTurn(i).send("PUT", "site" + i, model("New", "FL1"));
      sendFix(inTurn(i + 1), "site" + i, "FL1", 5);
    }
    eventually(
        () -> {
          Set<String> first = TrialCluster.sitesOf(owner.server());
          Set<String> second = TrialCluster.sitesOf(other.server());
          assertThat(first).isNotEmpty().hasSize(SITES - second.size());
          assertThat(second).isNotEmpty().doesNotContainAnyElementsOf(first);
        });
    if (TrialCluster.sitesOf(other.server()).contains(SITE)) {
      Client first = owner;
      owner = other;
      other = first;
    }
  }

  @AfterAll
  static void stop() {
    cluster.close();
  }

  @Test
  @Order(1)
  void whatOneServerSavedTheOtherUsesAtOnce() {
    for (int i = 0; i < 6; i++) {
      inTurn(i).send("PUT", SITE, model("Version " + i, "FL1", "N" + i));
      sendFix(inTurn(i + 1), SITE, "N" + i, 5);
      inTurn(i).send("PUT", SITE, model("Renamed " + i, "FL1"));
      assertThat(inTurn(i + 1).get(SITE).path("name").asText()).isEqualTo("Renamed " + i);
    }
    other.get(SITE + "/privacy");
    owner.send("PUT", SITE + "/privacy", Map.of("trackDays", 77, "forkliftRole", "OPERATOR"));
    assertThat(other.get(SITE + "/privacy").path("trackDays").asInt()).isEqualTo(77);
  }

  @Test
  @Order(2)
  void aModelThatNoServerHasAnnouncedIsFoundInTheDatabase() throws Exception {
    String copy =
        "insert into site_version (site, position, valid_from, actor, model) values ('%s', 1, now(), 'admin', '%s')";
    for (String site : List.of("uploaded-to", "listed")) {
      execute(
          "insert into site values ('"
              + site
              + "'); "
              + copy.formatted(site, model("Unannounced", "FL1")));
    }
    // It is refused for its time, so the site and its forklift were found.
    assertThat(
            other
                .start("POST", "uploaded-to/forklifts/FL1/fixes", fix(Instant.EPOCH, 5))
                .join()
                .body())
        .contains("Expected a time");
    assertThat(other.get("/api/v1/sites").findValuesAsText("id")).contains("listed");
  }

  @Test
  @Order(3)
  void ofTwoWritersOneWins() {
    for (int round = 0; round < 3; round++) {
      String path =
          SITE + "?ifVersion=" + owner.get(SITE + "/versions").findValue("version").asText();
      assertThat(
              statuses(
                  owner.start("PUT", path, model("A" + round, "FL1")),
                  other.start("PUT", path, model("B" + round, "FL1"))))
          .containsExactly(200, 409);
    }
    var shipment = Map.of("gate", "G1", "pallets", List.of(PALLET));
    assertThat(
            statuses(
                owner.start("PUT", SITE + "/shipments/A", shipment),
                other.start("PUT", SITE + "/shipments/B", shipment)))
        .satisfiesExactly(
            won -> assertThat(won).isLessThan(300), lost -> assertThat(lost).isEqualTo(409));
  }

  @Test
  @Order(4)
  void theLockOfAServerThatWentSilentRunsOut() throws Exception {
    execute(
        "insert into lease values ('model of " + SITE + "', 'silent', now() + interval '1 hour')");
    var saving = other.start("PUT", SITE, model("After the wait", "FL1"));
    assertThatThrownBy(() -> saving.get(500, TimeUnit.MILLISECONDS))
        .isInstanceOf(TimeoutException.class);
    execute("update lease set expires = now() where holder = 'silent'");
    assertThat(statuses(saving)).containsExactly(200);
  }

  @Test
  @Order(5)
  void oneKeyAtTwoServersMakesOneToken() {
    Function<Client, CompletableFuture<HttpResponse<String>>> issue =
        client ->
            Client.start(
                client
                    .request(
                        "POST", SITE + "/tokens", Map.of("name", "Once", "purpose", "INTEGRATION"))
                    .header("Idempotency-Key", "once"));
    assertThat(statuses(issue.apply(owner), issue.apply(other))).contains(201).isSubsetOf(201, 409);
    assertThat(issue.apply(other).join().body())
        .contains("Once")
        .isEqualTo(issue.apply(owner).join().body());
    assertThat(owner.get(SITE + "/tokens").findValuesAsText("name")).containsOnlyOnce("Once");
  }

  @Test
  @Order(6)
  void theOtherServerStreamsPositionsAndEvents() {
    List<String> heard = new CopyOnWriteArrayList<>();
    try (Stream<String> lines =
        other.read(
            SITE + "/events/stream?after=now&positions=true",
            HttpResponse.BodyHandlers.ofLines())) {
      var unused =
          CompletableFuture.runAsync(
              () -> lines.forEach(heard::add), work -> new Thread(work).start());
      writePallet(owner, "streamed");
      eventually(
          () -> {
            sendFix(owner, SITE, "FL1", 12);
            assertThat(heard)
                .contains("event:forklift.position")
                .anyMatch(line -> line.contains("streamed"));
          });
    }
  }

  @Test
  @Order(7)
  void theOtherServersMapIsLive() {
    Path chromium = Path.of("/usr/bin/chromium");
    assumeTrue(Files.isExecutable(chromium) || "true".equals(System.getenv("CI")));
    try (var screens = new Screens(chromium, other.server())) {
      Page page = screens.open("site=" + SITE);
      page.waitForFunction(
          "document.querySelector('forktrail-map')?.scene?.forklifts.some(({x}) => x < 13)");
      await()
          .atMost(PATIENCE)
          .pollInSameThread()
          .until(
              () -> {
                sendFix(owner, SITE, "FL1", 17);
                return Boolean.TRUE.equals(
                    page.evaluate(
                        "document.querySelector('forktrail-map').scene.forklifts.some(({x}) => x > 16)"));
              });
    }
  }

  @Test
  @Order(8)
  void aPhoneEnrolsAndUploadsAnywhere() throws Exception {
    String code =
        owner.send("POST", SITE + "/forklifts/FL1/enrolment-codes", "").path("code").asText();
    String token =
        other
            .send("POST", "/api/v1/enrolments", Map.of("code", code, "model", "Test"))
            .path("token")
            .asText();
    long bootMs = System.currentTimeMillis() - 60_000;
    for (int i = 0; i < 4; i++) {
      long nowMs = System.currentTimeMillis();
      var clocks = Map.of("bootId", "boot", "elapsedMs", nowMs - bootMs, "wallMs", nowMs);
      JsonNode receipt =
          inTurn(i)
              .with(token)
              .send(
                  "POST",
                  SITE + "/forklifts/FL1/batches",
                  Map.of(
                      "bootId",
                      "boot",
                      "sequence",
                      i,
                      "sealed",
                      clocks,
                      "sent",
                      clocks,
                      "droppedBatches",
                      3));
      assertThat(receipt.path("sequence").asInt()).isEqualTo(i);
      assertThat(receipt.at("/position/x").asDouble()).isBetween(10.0, 20.0);
    }
    // Each site's series come from its owner alone.
    eventually(() -> assertThat(metrics(owner)).contains("problem=\"lost_reads\""));
    assertThat(metrics(other))
        .contains("forktrail_devices{")
        .doesNotContainPattern("forktrail_(health|devices).*\"" + SITE + "\"");
    assertThat(other.get(SITE + "/events?type=phone_batches.dropped").path("items")).hasSize(1);
    try (Connection database = cluster.connect()) {
      assertThat(Catalog.column(database, "select samples from phone_clock_news"))
          .anyMatch(told -> told.contains("FL1"));
    }
  }

  @Test
  @Order(9)
  void aRecordingSpansTheMoveAndATrialIsKnownEverywhere() throws IOException {
    sendFix(owner, SITE, "FL1", 17.75);
    var text = new StringBuilder();
    try (var zip =
        new ZipInputStream(
            other.read(
                SITE + "/recording?from=" + start, HttpResponse.BodyHandlers.ofInputStream()))) {
      while (zip.getNextEntry() != null) {
        text.append(new String(zip.readAllBytes(), UTF_8));
      }
    }
    assertThat(text).containsSubsequence(",11.25", ",17.75");

    String trials = SITE + "/recording/trials";
    String trial =
        trials
            + "/"
            + owner
                .send("POST", trials + "?from=" + start, model("Tried", "FL1"))
                .path("id")
                .asText();
    eventually(() -> assertThat(other.get(trial).path("state").asText()).isEqualTo("DONE"));
    assertThat(other.get(trial).at("/comparison/tracks").findValuesAsText("forklift"))
        .contains("FL1");
    other.send("POST", trial + "/apply", "");
    assertThat(owner.get(SITE).path("name").asText()).isEqualTo("Tried");
    other.send("DELETE", trial, "");
    assertThat(statuses(owner.start("GET", trial, ""))).containsExactly(404);
  }

  @Test
  @Order(10)
  void aWebhookHasOneSenderAndOutlastsIt() throws Exception {
    try (var receiver = new Receiver()) {
      owner.send("PUT", SITE + "/webhook-targets", Map.of("allowed", List.of("127.0.0.1")));
      String after =
          other
              .send(
                  "POST",
                  SITE + "/webhooks",
                  Map.of("url", receiver.url(), "types", List.of("pallet.*")))
              .path("position")
              .asText();
      Supplier<List<String>> due =
          () ->
              other
                  .get(SITE + "/events?type=pallet.*&after=" + after)
                  .path("items")
                  .valueStream()
                  .map(event -> event.path("id").asText())
                  .toList();
      for (int i = 0; i < 12; i++) {
        writePallet(inTurn(i), "lot " + i);
      }
      eventually(() -> assertThat(receiver.eventIds).isNotEmpty());
      owner.server().stop();
      writePallet(other, "after the stop");
      eventually(() -> assertThat(receiver.eventIds).hasSize(13).isEqualTo(due.get()));
      assertThat(cluster.logs()).doesNotContain("failed and will keep trying");

      // A sender that loses its claim unawares cannot move the cursor, so the next one repeats.
      eventually(
          () ->
              assertThat(other.get(SITE + "/webhooks").findValue("position").asLong())
                  .isGreaterThanOrEqualTo(Long.parseLong(receiver.eventIds.get(12))));
      receiver.mayAnswer = new CompletableFuture<>();
      writePallet(other, "under way");
      eventually(() -> assertThat(receiver.eventIds).hasSize(14));
      execute("update engine_progress set claim = gen_random_uuid() where site = '" + SITE + "'");
      receiver.mayAnswer.complete(null);
      eventually(
          () ->
              assertThat(receiver.eventIds)
                  .hasSize(15)
                  .endsWith(due.get().get(13), due.get().get(13)));
    }
  }

  private static Client inTurn(int turn) {
    return turn % 2 == 0 ? owner : other;
  }

  private static String model(String name, String... forklifts) {
    String fleet =
        Stream.of(forklifts)
            .map(
                "{\"id\": \"%s\", \"phoneHeightM\": 2, \"lengthM\": 3, \"widthM\": 1.2}"::formatted)
            .collect(Collectors.joining(", "));
    return """
        {"name": "%s", "timeZone": "UTC", "forklifts": [%s],
         "outline": [{"x": 0, "y": 0}, {"x": 40, "y": 0}, {"x": 40, "y": 20}, {"x": 0, "y": 20}],
         "zones": [{"id": "hall", "name": "Hall", "kind": "STORAGE"}, {"id": "yard", "name": "Yard", "kind": "OUTSIDE"}],
         "gates": [{"id": "G1", "position": {"x": 20, "y": 0}, "headingRad": 1.571, "widthM": 4,
                    "insideZone": "hall", "outsideZone": "yard"}]}"""
        .formatted(name, fleet);
  }

  private static Object fix(Instant time, double x) {
    return Map.of(
        "stream",
        "test",
        "sequence",
        fixes++,
        "positions",
        List.of(Map.of("time", time.toString(), "x", x, "y", 10, "deviationM", 0.1)));
  }

  private static void sendFix(Client client, String site, String forklift, double x) {
    client.send("POST", site + "/forklifts/" + forklift + "/fixes", fix(Instant.now(), x));
  }

  private static void writePallet(Client client, String lot) {
    client.send("PUT", SITE + "/pallets/" + PALLET, Map.of("lot", lot));
  }

  private static String metrics(Client client) {
    return Client.start(client.request("GET", "/q/metrics", "").header("Accept", "text/plain"))
        .join()
        .body();
  }

  /** In rising order. */
  @SafeVarargs
  private static List<Integer> statuses(CompletableFuture<HttpResponse<String>>... answers) {
    return Stream.of(answers).map(answer -> answer.join().statusCode()).sorted().toList();
  }

  private static void execute(String sql) throws IOException, SQLException {
    try (Connection database = cluster.connect();
        Statement statement = database.createStatement()) {
      statement.execute(sql);
    }
  }

  private static void eventually(ThrowingRunnable check) {
    await().atMost(PATIENCE).untilAsserted(check);
  }
}
