package dev.forktrail.app.warehouse;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forktrail.app.support.Lists;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.simulator.Simulation;
import dev.forktrail.simulator.SimulationOptions;
import dev.forktrail.simulator.Truth;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A minute of the simulated warehouse over real sockets, checked against its truth. */
class WarehouseIT {
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static Simulation simulation;
  private static Truth truth;

  @BeforeAll
  static void workForAMinute() {
    simulation =
        Simulation.start(
            SimulationOptions.of(
                    SharedServer.get().baseUri(), "admin", ServerProcess.ADMIN_PASSWORD)
                .withSite("warehouse"));
    simulation.runFor(Duration.ofMinutes(1));
    simulation.comeToRest(Duration.ofMinutes(3));
    truth = simulation.truth();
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

  private static double number(Map<String, Object> item, String field) {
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
        .hasSize(6)
        .containsOnly("RUNNING");
    assertThat(all("/crossings/" + all("/crossings").get(0).get("id") + "/reads"))
        .anyMatch(read -> read.get("phaseRad") != null);
  }
}
