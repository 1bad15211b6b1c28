package dev.forktrail.app.health;

import static dev.forktrail.app.health.WheeledLoad.nowS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;

import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SmallSite;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.service.journal.EntryCodec;
import dev.forktrail.simulator.radio.Band;
import dev.forktrail.simulator.radio.Measurements;
import dev.forktrail.simulator.reader.SimulatedReader;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One server goes through every outage, while a gate goes on reading. */
class OutageIT {
  private final ScheduledExecutorService keepalives = Executors.newSingleThreadScheduledExecutor();
  private final List<Double> passesS = new ArrayList<>();
  private ServerProcess server;
  private SmallSite site;
  private SimulatedReader reader;
  private Disk disk;

  @Test
  void readsWaitWritersAreTurnedAwayAndAllRecovers(@TempDir Path folder) throws Exception {
    disk = Disk.orFakeIn(folder);
    Path data = disk.folder().resolve("data");
    try (var started = new ServerProcess("serve", data, Map.of("FORKTRAIL_SPOOL_MB", "1")).start();
        var gate = SimulatedReader.listen(Band.ETSI, WheeledLoad::nowS, timeS -> timeS)) {
      server = started;
      reader = gate;
      var unused =
          keepalives.scheduleWithFixedDelay(() -> gate.tick(nowS()), 0, 50, TimeUnit.MILLISECONDS);
      site = SmallSite.on(server);
      site.admin()
          .body(WheeledLoad.MODEL.formatted("Outages", gate.port()))
          .put()
          .then()
          .statusCode(200);
      until(gate::isReading);

      theDatabaseHangsAndDies();
      theDiskFillsAndTheServerIsKilled();
      // Before the flood, which may overflow the reader's own buffer too.
      site.admin()
          .get("/events?type=health_problem")
          .then()
          .body("items.findAll { it.data.device.kind == 'READER' }", empty());
      theSpoolOverflows();

      assertThat(readerBatches()).hasSizeGreaterThan(20).doesNotHaveDuplicates();
      server
          .admin()
          .get("/q/metrics")
          .then()
          .body(containsString("forktrail_journal_available 1.0"))
          .body(containsString("forktrail_spool_capacity_bytes 1040384.0"))
          .body(containsString("forktrail_spool_dropped_total"))
          .body(
              containsString("forktrail_observations_total{kind=\"tag_read\",site=\"" + site.id()));
    } finally {
      keepalives.shutdownNow();
    }
  }

  private void theDatabaseHangsAndDies() throws Exception {
    String neverChecked = site.phoneToken("FL1");
    ProcessHandle postmaster = server.database().process().orElseThrow();
    signal("-STOP", List.of(postmaster));
    List<ProcessHandle> all = Stream.concat(postmaster.children(), Stream.of(postmaster)).toList();
    try {
      signal("-STOP", all);
      pass();
      assertWritersAreTurnedAway(neverChecked);
      site.admin().get("/pallets").then().statusCode(503);
    } finally {
      all.forEach(ProcessHandle::destroyForcibly);
    }
    assertRecovered();
    assertThat(gaps()).isEmpty();
    String dropping = SmallSite.upload(0, 5, 5).replaceFirst("\\{", "{\"droppedBatches\": 7,");
    site.bearing(neverChecked).body(dropping).post("/forklifts/FL1/batches").then().statusCode(200);
    until(() -> !events("phone_batches.dropped").isEmpty());
    assertThat(events("phone_batches.dropped"))
        .containsExactly(Map.of("forklift", "FL1", "batches", 7, "total", 7));
  }

  private void theDiskFillsAndTheServerIsKilled() throws IOException {
    String token = site.phoneToken("FL1");
    disk.fill(server.database());
    assertWritersAreTurnedAway(token);
    readiness().then().body("checks[0].data.cause", equalTo("DISK_FULL"));
    site.admin().get("/pallets").then().statusCode(200);
    pass();
    // Each keepalive's batch comes after those of the pass.
    for (int batch = 0; batch < 8; batch++) {
      double before = metric("forktrail_spool_bytes");
      until(() -> metric("forktrail_spool_bytes") > before);
    }
    server.kill();
    double killedS = nowS();
    disk.free(server.database());
    server.start();
    assertRecovered();
    assertGap(0, "SERVER_CRASHED", passesS.get(1), killedS, killedS);
  }

  private void theSpoolOverflows() throws IOException {
    double beforeS = seconds(gaps().get(0).get("from"));
    disk.fill(server.database());
    until(() -> readiness().statusCode() == 503);
    until(
        () -> {
          for (int i = 0; i < 4000; i++) {
            String epc = "E2801160600002000000000" + i % 10;
            reader.hear(new Measurements.Read(nowS(), 1, epc, -70, 1, 1, 865_700, 20), nowS());
          }
          return metric("forktrail_spool_dropped_total") > 0;
        });
    double droppingS = nowS();
    disk.free(server.database());
    assertRecovered();
    // A gap has the reads' own times, and the server may be well behind the flood.
    assertGap(1, "SPOOL_FULL", beforeS, droppingS, beforeS);
  }

  private void pass() {
    passesS.add(WheeledLoad.wheelOut(reader, "3174257BF4499602D200000" + passesS.size()));
  }

  private void assertWritersAreTurnedAway(String token) {
    until(() -> readiness().statusCode() == 503);
    server.anonymous().get("/q/health/live").then().statusCode(200);
    for (Response refusal :
        List.of(
            site.bearing(token).body(SmallSite.upload(0, 5, 5)).post("/forklifts/FL1/batches"),
            site.admin().body("{}").put("/pallets/" + SmallSite.SSCC))) {
      refusal.then().statusCode(503).header("Retry-After", "2");
    }
  }

  private void assertRecovered() {
    until(() -> readiness().statusCode() == 200);
    until(() -> events("crossing.out").size() >= passesS.size());
    List<Map<String, Object>> crossings = events("crossing.out");
    assertThat(crossings).hasSameSizeAs(passesS);
    for (int i = 0; i < passesS.size(); i++) {
      assertThat(seconds(crossings.get(i).get("time"))).isCloseTo(passesS.get(i), within(0.5));
    }
  }

  private void assertGap(
      int index, String cause, double earliestFromS, double latestFromS, double earliestToS) {
    until(() -> gaps().size() > index);
    assertThat(gaps()).hasSize(index + 1);
    Map<String, Object> gap = gaps().get(index);
    assertThat(gap).containsEntry("reader", "R1").containsEntry("cause", cause);
    double fromS = seconds(gap.get("from"));
    assertThat(fromS).isBetween(earliestFromS, latestFromS);
    assertThat(seconds(gap.get("to"))).isGreaterThan(Math.max(fromS, earliestToS));
  }

  private List<Map<String, Object>> gaps() {
    return events("reader_gap.detected");
  }

  private List<Map<String, Object>> events(String type) {
    return site.admin()
        .get("/events?type=" + type)
        .then()
        .statusCode(200)
        .extract()
        .path("items.data");
  }

  private List<String> readerBatches() {
    List<String> batches = new ArrayList<>();
    for (String hex : server.database().query("select encode(payload, 'hex') from journal")) {
      JournalEntry entry = EntryCodec.decode(HexFormat.of().parseHex(hex));
      if (entry instanceof ObservationBatch batch && batch.source().equals(Source.reader("R1"))) {
        batches.add(batch.stream() + " " + batch.sequence());
      }
    }
    return batches;
  }

  private double metric(String name) {
    return server
        .admin()
        .get("/q/metrics")
        .asString()
        .lines()
        .filter(line -> line.startsWith(name + " "))
        .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
        .sum();
  }

  private Response readiness() {
    return server.anonymous().get("/q/health/ready");
  }

  private static double seconds(Object time) {
    return Instant.parse((String) time).toEpochMilli() / 1e3;
  }

  private static void signal(String signal, List<ProcessHandle> processes) throws Exception {
    List<String> command = new ArrayList<>(List.of("sh", "-c", "kill \"$@\"", "sh", signal));
    processes.forEach(process -> command.add(Long.toString(process.pid())));
    new ProcessBuilder(command).start().waitFor();
  }

  private static void until(Callable<Boolean> condition) {
    await().atMost(Duration.ofMinutes(2)).ignoreException(AssertionError.class).until(condition);
  }
}
