package dev.forktrail.app.health;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.forktrail.app.health.WheeledLoad.MODEL;
import static dev.forktrail.app.health.WheeledLoad.nowS;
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

    try (var reader = SimulatedReader.listen(Band.ETSI, WheeledLoad::nowS, timeS -> timeS)) {
      var unused =
          keepalives.scheduleWithFixedDelay(
              () -> reader.tick(nowS()), 0, 50, TimeUnit.MILLISECONDS);
      site.admin().body(MODEL.formatted(MARKUP, reader.port())).put().then().statusCode(200);
      until(reader::isReading);
      WheeledLoad.wheelOut(reader, "3174257BF4499602D2000000");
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
}
