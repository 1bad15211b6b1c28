package dev.forktrail.app.edge;

import static dev.forktrail.app.health.WheeledLoad.nowS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;

import dev.forktrail.app.health.WheeledLoad;
import dev.forktrail.app.support.AgentProcess;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SmallSite;
import dev.forktrail.app.support.TestAuthority;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.service.journal.EntryCodec;
import dev.forktrail.service.spool.Spool;
import dev.forktrail.service.storage.Bytes;
import dev.forktrail.simulator.radio.Band;
import dev.forktrail.simulator.reader.SimulatedReader;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.awaitility.core.ConditionTimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One agent's life, over HTTPS and a link that is cut. -Dforktrail.cutS=300 makes the cut long. */
class EdgeIT {
  private static final int CUT_S = Integer.getInteger("forktrail.cutS", 0);
  private static final int LEAST_PAUSE_S = 15;

  private final ScheduledExecutorService keepalives = Executors.newSingleThreadScheduledExecutor();
  private final Map<String, Double> passesS = new LinkedHashMap<>();
  private ServerProcess server;
  private TestAuthority authority;
  private SimulatedReader reader;
  private CuttableProxy link;
  private AgentProcess agent;

  @Test
  void aCutAndARestartCostNoSpooledRead(@TempDir Path folder) throws Exception {
    authority = TestAuthority.in(folder);
    try (var started =
            new ServerProcess("serve", folder.resolve("server"), authority.environment()).start();
        var proxy = new CuttableProxy(started.baseUri().getPort());
        var gate = SimulatedReader.listen(Band.ETSI, WheeledLoad::nowS, timeS -> timeS)) {
      server = started;
      reader = gate;
      link = proxy;
      var unused =
          keepalives.scheduleWithFixedDelay(() -> gate.tick(nowS()), 0, 50, TimeUnit.MILLISECONDS);
      String model = WheeledLoad.MODEL.formatted("Edge", gate.port());
      site()
          .body(model.replace("\"reader\": \"R1\",", "\"reader\": \"R1\", \"stackLightPort\": 2,"))
          .put()
          .then()
          .statusCode(201);
      until(gate::isReading);
      var token =
          site().body(Map.of("name", "Dock PC", "purpose", "EDGE")).post("/tokens").jsonPath();
      Map<String, String> environment =
          Map.of(
              "FORKTRAIL_EDGE_TOKEN", token.getString("token"),
              "FORKTRAIL_TLS_CA", authority.authority().toString());
      try (var running =
          new AgentProcess("https://127.0.0.1:" + proxy.port(), folder, environment).start()) {
        agent = running;
        theAgentTakesOverAndSwitchesTheLight();
        List<ObservationBatch> spooled = theLinkIsCutAndTheAgentKilled(folder);
        allArrivesOnceWithItsTrueTime(spooled);
        assertThat(agent.log()).doesNotContain(token.getString("token"), "ERROR");

        site().delete("/tokens/" + token.getString("id")).then().statusCode(204);
        until(() -> agent.log().contains("FORKTRAIL_EDGE_TOKEN is revoked"));
        until(() -> site().get("/edge").statusCode() == 404 && "RUNNING".equals(status("state")));
      }
    } finally {
      keepalives.shutdownNow();
    }
  }

  private void theAgentTakesOverAndSwitchesTheLight() {
    until(() -> "RUNNING".equals(site().get("/edge").path("condition.readers[0].status.state")));
    until(() -> "RUNNING".equals(status("state")));
    // The load belongs to no shipment of this dock.
    String another = "106141412345678915";
    site()
        .body(Map.of("gate", "G1", "pallets", List.of(another)))
        .put("/shipments/S1")
        .then()
        .statusCode(201);
    site()
        .body(Map.of("epc", epc(0), "zone", "hall"))
        .put("/pallets/" + SmallSite.SSCC)
        .then()
        .statusCode(201);
    site()
        .body(Map.of("epc", epc(1), "zone", "hall"))
        .put("/pallets/" + another)
        .then()
        .statusCode(200);
    pass();
    until(() -> reader.outputOnSinceS(2).isPresent());
  }

  private List<ObservationBatch> theLinkIsCutAndTheAgentKilled(Path folder) throws Exception {
    link.cut();
    double cutS = nowS();
    passUntil(cutS + CUT_S / 2.0);
    // The pass is over for the gate only once the reader's stream has moved on.
    double passedS = nowS();
    until(() -> nowS() > passedS + 2);
    agent.kill();
    List<ObservationBatch> spooled =
        batchesIn(Files.copy(agent.data.resolve("spool"), folder.resolve("copy")));
    setTheAgentsClockBack();
    until(() -> !reader.hasClient());
    agent.start();
    until(() -> agent.log().contains("Reader R1: Reading"));
    for (String probe : List.of("live", "ready")) {
      RestAssured.given()
          .get("http://127.0.0.1:" + agent.healthPort + "/q/health/" + probe)
          .then()
          .statusCode(200);
    }
    passUntil(cutS + CUT_S);
    site()
        .body(Map.of("gate", "G1", "pallets", List.of("106141412345678915"), "closed", true))
        .put("/shipments/S1")
        .then()
        .statusCode(200);
    until(() -> "AGENT_SILENT".equals(status("cause")));
    until(() -> !problems("began").isEmpty());
    assertThat(events("crossing.out")).hasSize(1);
    System.out.printf("The link was cut for %.0f s%n", nowS() - cutS);
    return spooled;
  }

  /** A test cannot set the machine's clock, so it changes what the agent knows of it. */
  private void setTheAgentsClockBack() {
    Memory it = Memory.in(agent.data).orElseThrow();
    new Memory(it.site(), it.settings(), it.serverAheadS() - 3600, it.runs()).saveIn(agent.data);
  }

  private void allArrivesOnceWithItsTrueTime(List<ObservationBatch> spooled) throws IOException {
    link.mendButLoseAnAnswer();
    double mendedS = nowS();
    until(() -> events("crossing.out").size() >= passesS.size());
    double tookS = nowS() - mendedS;
    assertThat(link.hasLostTheAnswer()).isTrue();
    until(() -> !problems("ended").isEmpty());

    List<Double> errorsS = new ArrayList<>();
    List<Map<String, Object>> crossings = events("crossing.out");
    assertThat(crossings).hasSameSizeAs(passesS.keySet());
    for (int i = 0; i < crossings.size(); i++) {
      double timeS = Instant.parse((String) crossings.get(i).get("time")).toEpochMilli() / 1e3;
      errorsS.add(timeS - passesS.get(epc(i)));
    }
    assertThat(errorsS).allSatisfy(errorS -> assertThat(errorS).isCloseTo(0, within(0.5)));
    List<ObservationBatch> journalled = journalledBatches(server, "north");
    assertThat(journalled.stream().map(EdgeIT::name)).doesNotHaveDuplicates();
    assertThat(reads(spooled)).isGreaterThanOrEqualTo(WheeledLoad.READS);
    assertThat(journalled.stream().map(EdgeIT::name))
        .containsAll(spooled.stream().map(EdgeIT::name).toList());
    assertThat(reads(journalled)).isEqualTo((long) WheeledLoad.READS * passesS.size());
    // The handover from the server, and the restart. The cut itself is no gap.
    assertThat(events("reader_gap.detected"))
        .extracting(gap -> gap.get("cause"))
        .containsExactly("CONNECTION_LOST", "AGENT_CRASHED");
    assertThat(problems("began")).containsOnly("AGENT_SILENT");
    site().get("/shipments/S1").then().body("closed", equalTo(true)).body("missing", empty());
    System.out.printf(
        "%d passes, %d reads; all crossings were out %.1f s after the link was back, off by %s s%n",
        passesS.size(), reads(journalled), tookS, errorsS.stream().map("%.3f"::formatted).toList());
  }

  private void passUntil(double endS) throws InterruptedException {
    pass();
    while (nowS() < endS) {
      Thread.sleep((long) (1000 * Math.min(LEAST_PAUSE_S, endS - nowS())) + 1);
      pass();
    }
  }

  private void pass() {
    String epc = epc(passesS.size());
    passesS.put(epc, WheeledLoad.wheelOut(reader, epc));
  }

  private static String epc(int pass) {
    return "E28011606000020000000%03d".formatted(pass);
  }

  private static List<ObservationBatch> batchesIn(Path file) throws Exception {
    try (Spool spool = Spool.open(file, Files.size(file))) {
      return batches(
          spool.read(Integer.MAX_VALUE, Duration.ZERO).items().stream()
              .map(
                  item ->
                      Bytes.read(item.bytes(), in -> Map.entry(in.readUTF(), in.readAllBytes()))
                          .getValue()));
    }
  }

  static List<ObservationBatch> journalledBatches(ServerProcess server, String site) {
    String query = "select encode(payload, 'hex') from journal where site = '%s' order by position";
    return batches(
        server.database().query(query.formatted(site)).stream().map(HexFormat.of()::parseHex));
  }

  private static List<ObservationBatch> batches(Stream<byte[]> payloads) {
    return payloads
        .map(EntryCodec::decode)
        .filter(ObservationBatch.class::isInstance)
        .map(ObservationBatch.class::cast)
        .toList();
  }

  private static String name(ObservationBatch batch) {
    return batch.stream() + " " + batch.sequence() + " " + batch.observations().size();
  }

  private static long reads(List<ObservationBatch> batches) {
    return batches.stream()
        .flatMap(batch -> batch.observations().stream())
        .filter(TagRead.class::isInstance)
        .count();
  }

  /** Without that of the gate which is only drawn. */
  private List<Object> problems(String phase) {
    return events("health_problem." + phase).stream()
        .map(problem -> problem.get("kind"))
        .filter(kind -> !kind.equals("NOT_COMMISSIONED"))
        .toList();
  }

  private String status(String field) {
    return site().get("/readers/R1").path("status." + field);
  }

  private List<Map<String, Object>> events(String type) {
    return site().get("/events?type=" + type).then().statusCode(200).extract().path("items.data");
  }

  private RequestSpecification site() {
    return server
        .admin()
        .baseUri("https://127.0.0.1")
        .relaxedHTTPSValidation()
        .basePath("/api/v1/sites/north");
  }

  private void until(Callable<Boolean> condition) {
    try {
      await().atMost(Duration.ofSeconds(90)).pollInterval(Duration.ofMillis(300)).until(condition);
    } catch (ConditionTimeoutException never) {
      System.out.println(server.log() + (agent == null ? "" : agent.log()));
      System.out.println(site().get("/events").asString());
      throw never;
    }
  }
}
