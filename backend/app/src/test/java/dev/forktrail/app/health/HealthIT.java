package dev.forktrail.app.health;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.forktrail.app.browser.BrowserWindow;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import dev.forktrail.simulator.radio.Band;
import dev.forktrail.simulator.radio.Measurements;
import dev.forktrail.simulator.reader.SimulatedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HealthIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final String MODEL =
      """
      {"name": "%s", "timeZone": "UTC",
       "zones": [{"id": "hall", "name": "Hall", "kind": "STORAGE"}, {"id": "yard", "name": "Yard", "kind": "OUTSIDE"}],
       "readers": [{"id": "R1", "host": "127.0.0.1", "port": %d}],
       "forklifts": [{"id": "FL1", "phoneHeightM": 2, "lengthM": 3, "widthM": 1.2}],
       "gates": [
         {"id": "G1", "position": {"x": 30, "y": 0}, "headingRad": 1.571, "widthM": 4,
          "insideZone": "hall", "outsideZone": "yard", "reader": "R1",
          "photocells": {"outsidePort": 1, "insidePort": 2, "blockedHigh": true},
          "antennas": [{"port": 1, "mount": "OVERHEAD", "heightM": 4.5, "tiltRad": 0.524}]},
         {"id": "G2", "position": {"x": 50, "y": 0}, "headingRad": 1.571, "widthM": 4,
          "insideZone": "hall", "outsideZone": "yard"}]}""";

  @RegisterExtension final BrowserWindow window = new BrowserWindow();
  private final SmallSite site = SmallSite.on(SharedServer.get());
  private final ScheduledExecutorService keepalives = Executors.newSingleThreadScheduledExecutor();

  @AfterEach
  void disconnect() {
    keepalives.shutdownNow();
    site.admin().body(SmallSite.MODEL).put().then().statusCode(200);
  }

  @Test
  void aTechnicianSeesADeadReaderComeBackAndItsGateScored() throws IOException {
    int port = ServerProcess.freePort();
    site.admin().body(MODEL.formatted(MARKUP, port)).put().then().statusCode(200);
    Page page = signIn("TECHNICIAN");
    Locator worst = page.locator(".health-problem").first();
    assertThat(worst).containsText("Reader unreachable");
    assertThat(worst).containsText("Reader R1 · Gate G1");
    assertThat(worst).containsText("Check its lights");
    assertThat(page.locator(".health-problem")).hasCount(2);
    assertThat(page.locator(".site-name")).containsText(MARKUP);
    window.assertAccessible();
    site.bearing(site.integrationToken())
        .get("/health/devices")
        .then()
        .body(
            "items.collect { it.id + ' ' + it.state }",
            equalTo(List.of("R1/1 IDLE", "G1 FAULT", "G2 NOTICE", "FL1 IDLE", "R1 FAULT")));
    String series =
        "forktrail_health_problem{device=\"R1\",kind=\"reader\",problem=\"reader_unreachable\",severity=\"fault\",site=\""
            + site.id()
            + "\"";
    until(() -> metrics().contains(series));

    try (var reader = SimulatedReader.listen(Band.ETSI, HealthIT::nowS, timeS -> timeS)) {
      var unused =
          keepalives.scheduleWithFixedDelay(
              () -> reader.tick(nowS()), 0, 50, TimeUnit.MILLISECONDS);
      site.admin().body(MODEL.formatted(MARKUP, reader.port())).put().then().statusCode(200);
      until(reader::isReading);
      wheelOut(reader);
      assertThat(page.locator(".health-accuracy tbody td"))
          .hasText(new String[] {"100.0%", "1", "0", "0", "0", "0"});
      assertThat(page.locator(".health-ended")).containsText("Reader unreachable");
      window.assertAccessible();
      site.admin().get("/health/accuracy").then().body("items[0].right", equalTo(1));
      until(
          () ->
              !metrics().contains(series)
                  && metrics()
                      .contains("forktrail_gate_accuracy_ratio{gate=\"G1\",site=\"" + site.id()));
      AlertRules.assertServed(site, this::metrics);
      assertThat(metrics())
          .contains(
              "forktrail_gate_passes_total{gate=\"G1\",outcome=\"right\",site=\"" + site.id());
    }
    String id = site.admin().get("/health/problems?open=false").path("items[-1].id");
    List<String> told =
        site.admin()
            .get("/events?type=health_problem")
            .path("items.findAll { it.data.id == '" + id + "' }.type");
    assertThat(told).containsExactly("health_problem.began", "health_problem.ended");
    site.admin()
        .get("/health/problems?open=true")
        .then()
        .body("items.id", not(hasItem(id)))
        .body("items.kind", hasItem("NOT_COMMISSIONED"));
  }

  @Test
  void anOperatorIsKeptOutAndBadInputIsNamed() {
    assertThat(signIn("OPERATOR").getByText("Page not available")).isVisible();
    site.as("OPERATOR").get("/health/problems").then().statusCode(403);
    site.admin()
        .get("/health/accuracy?days=-1")
        .then()
        .statusCode(400)
        .body("detail", containsString("days"));
    site.admin()
        .body(MODEL.formatted("Same", 1).replace("\"insidePort\": 2", "\"insidePort\": 1"))
        .put()
        .then()
        .statusCode(422)
        .body("errors.pointer", equalTo(List.of("#/gates/0/photocells/insidePort")));
  }

  /** A load goes out at 2 m/s. All is dated by the pass, and sent once that time has come. */
  private static void wheelOut(SimulatedReader reader) {
    synchronized (reader) {
      double startS = nowS();
      for (int step = 0; step < 175; step++) {
        double timeS = startS + step * 0.02;
        await()
            .pollInSameThread()
            .pollDelay(Duration.ZERO)
            .pollInterval(Duration.ofMillis(5))
            .until(() -> nowS() >= timeS);
        double insideM = 4.5 - step * 0.04;
        double rangeM = Math.hypot(insideM, 3.3);
        double beam = Math.max(0.2, (0.5 * insideM + 0.866 * 3.3) / rangeM);
        double phaseRad = 2 * Math.PI * (1 - 2 * rangeM / 0.3463 % 1);
        reader.hear(
            new Measurements.Read(
                timeS,
                1,
                "3174257BF4499602D2000000",
                -33 + 40 * Math.log10(beam * beam / rangeM),
                phaseRad,
                1,
                865_700,
                20),
            timeS);
        switch (step) {
          case 65, 140 -> reader.setInput(2, step == 65, timeS);
          case 90, 165 -> reader.setInput(1, step == 90, timeS);
          default -> reader.tick(timeS);
        }
      }
    }
  }

  private Page signIn(String role) {
    String name = role + "-" + site.id();
    site.server()
        .admin()
        .body(Map.of("role", role, "password", "a-long-password"))
        .put("/api/v1/users/" + name)
        .then()
        .statusCode(201);
    window.signIn(site.server().baseUri(), "/health?site=" + site.id(), name, "a-long-password");
    return window.page();
  }

  private String metrics() {
    return site.server().admin().get("/q/metrics").asString();
  }

  private static void until(Callable<Boolean> condition) {
    await().atMost(Duration.ofSeconds(60)).until(condition);
  }

  private static double nowS() {
    return System.currentTimeMillis() / 1e3;
  }
}
