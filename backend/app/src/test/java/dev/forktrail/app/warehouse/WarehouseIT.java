package dev.forktrail.app.warehouse;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forktrail.app.support.Jar;
import dev.forktrail.app.support.Lists;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.service.api.Json;
import dev.forktrail.simulator.Simulation;
import dev.forktrail.simulator.SimulationOptions;
import dev.forktrail.simulator.Truth;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.traffic.Lift;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A minute of the simulated warehouse over real sockets, checked against its truth. */
class WarehouseIT {
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final List<String> DOCKS = List.of("G5", "G6");
  private static Simulation simulation;
  private static Truth truth;
  private static Instant startedAt;
  private static Instant restedAt;

  @BeforeAll
  static void workForAMinute() {
    startedAt = Instant.now().minusSeconds(10);
    simulation =
        Simulation.start(
            SimulationOptions.of(
                    SharedServer.get().baseUri(), "admin", ServerProcess.ADMIN_PASSWORD)
                .withSite("warehouse"));
    truth = simulation.truth();
    // The first load leaves through a dock some seven seconds from now.
    DOCKS.forEach(WarehouseIT::expectAnotherPalletAt);
    simulation.runFor(Duration.ofMinutes(1));
    simulation.comeToRest(Duration.ofMinutes(3));
    restedAt = Instant.now();
  }

  private static void expectAnotherPalletAt(String dock) {
    String parked =
        truth.palletPlaces().entrySet().stream()
            .filter(
                pallet ->
                    pallet.getValue().slot() == null && pallet.getValue().zone().equals("hall"))
            .map(Map.Entry::getKey)
            .toList()
            .get(DOCKS.indexOf(dock));
    SharedServer.get()
        .admin()
        .contentType("application/json")
        .body(Map.of("gate", dock, "pallets", List.of(parked), "closed", false))
        .put("/api/v1/sites/warehouse/shipments/lorry-at-" + dock)
        .then()
        .statusCode(201);
  }

  @AfterAll
  static void switchOff() {
    simulation.close();
  }

  private static List<Map<String, Object>> all(String path) {
    return Lists.all(SharedServer.get()::admin, "/api/v1/sites/warehouse" + path);
  }

  private static Instant time(Map<String, Object> item) {
    return Instant.parse((String) item.get("time"));
  }

  private static double number(Map<?, ?> item, String field) {
    return ((Number) item.get(field)).doubleValue();
  }

  @Test
  void everyPassIsOneCrossingWithItsForkliftDirectionAndLoad() {
    assertThat(truth.crossings()).hasSizeGreaterThan(5).anyMatch(pass -> !pass.pallets().isEmpty());
    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () -> {
              List<Map<String, Object>> crossings = all("/crossings");
              for (Truth.Crossing pass : truth.crossings()) {
                assertThat(crossings).as("%s", pass).anyMatch(crossing -> matches(crossing, pass));
              }
              assertThat(crossings).hasSameSizeAs(truth.crossings());
            });
  }

  private static boolean matches(Map<String, Object> crossing, Truth.Crossing pass) {
    return pass.gate().equals(crossing.get("gate"))
        && pass.forklift().equals(crossing.get("forklift"))
        && pass.action().equals(crossing.get("action"))
        && Set.copyOf(pass.pallets()).equals(Set.copyOf((List<?>) crossing.get("pallets")))
        && time(crossing).isAfter(pass.start())
        && time(crossing).isBefore(pass.end());
  }

  @Test
  void anExportedRecordingGivesThroughClassifyTheCrossingsThatTheServerSaved(@TempDir Path folder)
      throws IOException {
    List<Map<String, Object>> saved = savedCrossings();
    Path zip = folder.resolve("recording.zip");
    Files.write(
        zip,
        SharedServer.get()
            .admin()
            .get("/api/v1/sites/warehouse/recording?from=" + startedAt)
            .asByteArray());

    Jar.Result classified = Jar.run("classify", zip.toString());

    assertThat(classified.err()).isEmpty();
    List<String[]> rows =
        classified.out().lines().skip(1).map(line -> line.split(",", -1)).toList();
    int subjects = 0;
    for (Map<String, Object> crossing : saved) {
      List<Object> named = new ArrayList<>((List<?>) crossing.get("tags"));
      named.add(crossing.get("forklift"));
      subjects += named.size();
      assertThat(rows)
          .as("%s", crossing)
          .filteredOn(
              row ->
                  row[2].equals(crossing.get("gate"))
                      && Math.abs(Double.parseDouble(row[6]) - time(crossing).toEpochMilli() / 1e3)
                          < 0.25)
          .allMatch(row -> row[4].equals(crossing.get("action")))
          .<Object>extracting(row -> row[3])
          .containsExactlyInAnyOrderElementsOf(named);
    }
    assertThat(rows).hasSize(subjects);
  }

  @Test
  void aTrialWithOneGatesAntennaLeaningTheOtherWayReversesThatGatesCrossingsAlone() {
    List<Map<String, Object>> saved = savedCrossings();
    String gate = (String) saved.get(0).get("gate");
    String site = "/api/v1/sites/warehouse";
    JsonNode model = Json.read(SharedServer.get().admin().get(site).asString(), JsonNode.class);
    for (JsonNode each : model.get("gates")) {
      if (each.get("id").asText().equals(gate)) {
        each.get("antennas")
            .forEach(it -> ((ObjectNode) it).put("tiltRad", -it.get("tiltRad").asDouble()));
      }
    }
    String trial =
        site
            + "/recording/trials/"
            + SharedServer.get()
                .admin()
                .body(model.toString())
                .post(site + "/recording/trials?from=" + startedAt)
                .then()
                .statusCode(202)
                .extract()
                .<String>path("id");

    await()
        .atMost(Duration.ofMinutes(5))
        .pollInterval(Duration.ofMillis(500))
        .until(
            () ->
                SharedServer.get().admin().get(trial).<String>path("state").matches("DONE|FAILED"));

    JsonPath found = SharedServer.get().admin().get(trial).jsonPath().setRootPath("comparison");
    assertThat(found.getInt("inForce.in") + found.getInt("inForce.out")).isEqualTo(saved.size());
    assertThat(found.getList("crossings.items.trial.gate"))
        .containsOnly(gate)
        .hasSize((int) saved.stream().filter(it -> it.get("gate").equals(gate)).count());
    assertThat(found.getList("crossings.items.trial.action"))
        .isEqualTo(
            found.getList("crossings.items.inForce.action").stream()
                .map(action -> action.equals("IN") ? "OUT" : "IN")
                .toList());
  }

  private static List<Map<String, Object>> savedCrossings() {
    return await()
        .atMost(PATIENCE)
        .until(() -> all("/crossings"), saved -> saved.size() >= truth.crossings().size());
  }

  @Test
  void everyPalletIsInItsTrueZone() {
    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () ->
                assertThat(
                        all("/pallets").stream()
                            .collect(
                                toMap(
                                    pallet -> (String) pallet.get("sscc"),
                                    pallet -> (String) pallet.get("zone"))))
                    .isEqualTo(truth.palletZones()));
  }

  @Test
  void palletsThatWerePutDownLieNearTheirTruePlace() {
    Map<String, Truth.Place> places = truth.palletPlaces();
    // A forklift that halted in the slot for good has not let go of its load as far as radio can
    // tell.
    List<String> putDown =
        truth.handlings().stream()
            .filter(lift -> lift.kind() == Lift.Kind.UNLOADED && hasDrivenOff(lift))
            .flatMap(
                lift ->
                    lift.pallets().stream()
                        .filter(sscc -> lift.slot().equals(places.get(sscc).slot())))
            .toList();
    assertThat(putDown).hasSizeGreaterThan(5);
    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () -> {
              List<Double> errorsM =
                  all("/pallets").stream()
                      .filter(pallet -> putDown.contains((String) pallet.get("sscc")))
                      .map(
                          pallet ->
                              errorM(pallet, places.get((String) pallet.get("sscc")).position()))
                      .sorted()
                      .toList();
              // The shift check has the figures; in this first minute the tracker is uncalibrated.
              assertThat(errorsM).hasSameSizeAs(putDown).allMatch(errorM -> errorM < 5);
              assertThat(errorsM.get(errorsM.size() / 2)).as("%s", errorsM).isLessThan(1.5);
              System.out.println("Errors of the pallets put down, in metres: " + errorsM);
            });
  }

  private static boolean hasDrivenOff(Truth.Handling lift) {
    return truth.position(lift.forklift(), restedAt).orElseThrow().distanceTo(lift.position()) > 6;
  }

  private static double errorM(Map<String, Object> pallet, Vec real) {
    return pallet.get("position") instanceof Map<?, ?> at
        ? real.distanceTo(new Vec(number(at, "x"), number(at, "y")))
        : Double.POSITIVE_INFINITY;
  }

  @Test
  void aPalletThatLeavesForNoShipmentRaisesAnAlertAndLightsItsDockAlone() {
    List<Truth.Crossing> departures =
        truth.crossings().stream()
            .filter(pass -> DOCKS.contains(pass.gate()) && pass.action().equals("OUT"))
            .filter(pass -> !pass.pallets().isEmpty())
            .toList();
    assertThat(departures).hasSize(1);
    Truth.Crossing wrong = departures.get(0);
    await().atMost(PATIENCE).until(() -> truth.lightOnSince(wrong.gate()).isPresent());

    assertThat(all("/exceptions"))
        .filteredOn(alert -> alert.get("kind").equals("WRONG_PALLET"))
        .extracting("gate", "pallets", "open")
        .containsExactly(tuple(wrong.gate(), wrong.pallets(), true));
    assertThat(DOCKS)
        .filteredOn(dock -> truth.lightOnSince(dock).isPresent())
        .containsExactly(wrong.gate());
    Instant lit = truth.lightOnSince(wrong.gate()).orElseThrow();
    assertThat(lit).isAfter(wrong.start());
    System.out.printf(
        "The light came on %d ms after the wrong pallet's last read, %d ms after the doorway%n",
        Duration.between(lastReadOfLoad(wrong), lit).toMillis(),
        Duration.between(wrong.time(), lit).toMillis());
  }

  private static Instant lastReadOfLoad(Truth.Crossing pass) {
    Object crossing =
        all("/crossings").stream()
            .filter(each -> matches(each, pass))
            .findFirst()
            .orElseThrow()
            .get("id");
    String epc =
        SharedServer.get()
            .admin()
            .get("/api/v1/sites/warehouse/pallets/" + pass.pallets().get(0))
            .path("epc");
    return all("/crossings/" + crossing + "/reads").stream()
        .filter(read -> read.get("epc").equals(epc))
        .map(WarehouseIT::time)
        .max(Instant::compareTo)
        .orElseThrow();
  }

  @Test
  void tracksFollowTheTruthWithinTheirRadius() {
    List<Double> errorsM = new ArrayList<>();
    List<Boolean> inside = new ArrayList<>();
    for (String forklift : truth.forklifts()) {
      List<Map<String, Object>> track = all("/forklifts/" + forklift + "/track");
      assertThat(track).as(forklift).hasSizeGreaterThan(90);
      for (Map<String, Object> position : track) {
        truth
            .position(forklift, time(position))
            .ifPresent(
                real -> {
                  double errorM =
                      Math.hypot(
                          real.x() - number(position, "x"), real.y() - number(position, "y"));
                  errorsM.add(errorM);
                  inside.add(errorM <= number(position, "accuracy"));
                });
      }
    }
    assertThat(errorsM.stream().mapToDouble(Double::doubleValue).average().orElseThrow())
        .isLessThan(1.5);
    assertThat(inside.stream().filter(Boolean::booleanValue).count() / (double) inside.size())
        .isGreaterThan(0.85);
  }

  @Test
  void everyReaderIsRunningAndACrossingKeepsItsReads() {
    assertThat(
            SharedServer.get()
                .admin()
                .get("/api/v1/sites/warehouse/readers")
                .jsonPath()
                .getList("items.status.state"))
        .hasSize(6 + 12)
        .containsOnly("RUNNING");
    assertThat(all("/crossings/" + all("/crossings").get(0).get("id") + "/reads"))
        .anyMatch(read -> read.get("phaseRad") != null);
  }
}
