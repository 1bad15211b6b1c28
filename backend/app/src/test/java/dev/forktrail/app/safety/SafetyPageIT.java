package dev.forktrail.app.safety;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.both;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsInAnyOrder;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.lessThan;
import static org.hamcrest.Matchers.not;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.forktrail.app.browser.BrowserWindow;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SafetyPageIT {
  private static final String ZONE = "=<img src=x onerror=alert(1)>";
  private static final String NOTE = "@<b>A drill</b>";

  private static final String REPLAY_SHOWS =
      """
      names => document.querySelector('.safety-replay forktrail-map')
        ?.scene?.forklifts.map(({id}) => id).sort().join() === names""";

  @RegisterExtension final BrowserWindow window = new BrowserWindow();
  private final SmallSite site = SmallSite.on(SharedServer.get());

  @Test
  void anOperatorGoesFromAHotSpotToItsNearMissAndDismissesIt() throws IOException {
    Page page = window.page();
    signIn("OPERATOR");
    assertThat(page.getByText("No near misses in this period")).isVisible();

    stageNearMiss();
    assertThat(window.button(ZONE)).isVisible();
    assertThat(page.locator(".safety-forklifts tbody th")).hasCount(2);
    window.assertAccessible();
    window.button(ZONE).click();
    assertThat(page.locator(".safety-detail h3")).hasText("Head-on: FL1 and FL2");
    assertThat(window.button("Hot spot: " + ZONE)).isVisible();
    page.waitForFunction(REPLAY_SHOWS, "FL1,FL2");

    page.locator(".safety-review input").fill(NOTE);
    page.locator(".safety-review").getByText("Dismiss").click();
    assertThat(page.locator(".safety-rows button")).containsText("Dismissed");
    page.locator(".safety-rows button").click();
    assertThat(page).hasURL(Pattern.compile(".*encounter=\\d+.*"));
    page.reload();
    assertThat(page.locator(".safety-verdict")).containsText("Dismissed“" + NOTE + "”");
    window.assertAccessible();
    assertThat(export()).contains(",FL1,FL2,'" + ZONE + ",", ",DISMISSED,'" + NOTE + ",");

    page.locator(".safety-filters vaadin-select").first().click();
    page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName("To review")).click();
    assertThat(page).hasURL(Pattern.compile(".*verdict=unreviewed.*"));
    assertThat(page.getByText("No near misses to show")).isVisible();

    link("Overview").click();
    assertThat(page.getByText("and 1 dismissed")).isVisible();
    site.admin()
        .get("/safety/summary")
        .then()
        .body("total.nearMisses", equalTo(0), "dismissed", equalTo(1))
        .body("hotSpots", empty(), "cells", empty());
  }

  @Test
  void aViewerCannotReviewAndLearnsNoForkliftsName() throws IOException {
    stageNearMiss();
    var alarm = Map.of("stream", "detector", "sequence", 1, "detail", "FL1 front");
    site.admin().body(alarm).post("/forklifts/FL1/alarms").then().statusCode(lessThan(300));
    Page page = window.page();
    Locator main = page.getByRole(AriaRole.MAIN);
    signIn("VIEWER");
    assertThat(page.getByText("Hidden for your role")).isVisible();

    link("Near misses").click();
    assertThat(page.locator(".safety-detail h3")).hasText("Head-on");
    page.waitForFunction(REPLAY_SHOWS, "A,B");
    assertThat(page.getByText("Operators and higher roles confirm")).isVisible();
    assertThat(page.locator(".safety-review vaadin-button")).hasCount(0);
    assertThat(main).not().containsText("FL1");
    assertThat(export()).contains("HEAD_ON").doesNotContain("FL1", "FL2");

    link("Other incidents").click();
    window.button("Detector alarm").click();
    assertThat(page.locator(".safety-detail h3")).hasText("Detector alarm");
    assertThat(main).not().containsText("FL1");
    window.assertAccessible();

    link("Report").click();
    assertThat(page.locator(".safety-severeOnes tbody tr")).containsText("Head-on" + ZONE);
    assertThat(page.locator(".safety-plan circle")).hasCount(1);
    assertThat(link("Safety").first()).hasAttribute("aria-current", "page");
    assertThat(main).not().containsText("FL1");
    window.assertAccessible();

    var viewer = site.as("VIEWER");
    for (String path : List.of("/safety/summary", "/safety/near-misses.csv", "/near-misses")) {
      viewer
          .get(path)
          .then()
          .statusCode(200)
          .body(
              containsString(path.endsWith("misses") ? "HEAD_ON" : ZONE),
              not(containsString("FL1")));
    }
    viewer.get("/near-misses?forklift=FL1").then().statusCode(403);
  }

  @Test
  void theSummarySetsNearMissesAgainstTheDistanceDriven() {
    stageNearMiss();
    // Each forklift drives 7 m.
    await()
        .atMost(Duration.ofMinutes(3))
        .untilAsserted(
            () ->
                site.admin()
                    .get("/safety/summary")
                    .then()
                    .body("total.distanceKm", both(greaterThan(0.008f)).and(lessThan(0.02f)))
                    .body("cells", not(empty()))
                    .body("hotSpots.zone", contains(ZONE))
                    .body("byForklift.tally.severe", contains(1, 1))
                    .body("byShift.tally.nearMisses", containsInAnyOrder(1, 0, 0)));
    site.admin().get("/safety/summary?from=2001-01-01T00:00:00Z").then().statusCode(400);
  }

  /** In a zone whose name is markup, both drive at 2 m/s towards x = 10 and stop a metre apart. */
  private void stageNearMiss() {
    String outline =
        "[{\"x\":0,\"y\":0},{\"x\":20,\"y\":0},{\"x\":20,\"y\":20},{\"x\":0,\"y\":20}]";
    String model = SmallSite.MODEL.replace("\"Hall\"", "\"" + ZONE + "\", \"outline\": " + outline);
    site.admin().body(model).put().then().statusCode(200);
    String token = site.integrationToken();
    Instant start = Instant.now().minusSeconds(10);
    for (int second = 0; second < 10; second++) {
      for (String forklift : List.of("FL1", "FL2")) {
        int side = forklift.equals("FL1") ? -1 : 1;
        List<?> positions =
            IntStream.range(second * 10, second * 10 + 10)
                .mapToObj(
                    tenth ->
                        fix(
                            start.plusMillis(tenth * 100L),
                            10 + side * Math.max(2, 9 - tenth * 0.2)))
                .toList();
        var upload = Map.of("stream", "uwb", "sequence", second, "positions", positions);
        site.bearing(token)
            .body(upload)
            .post("/forklifts/{id}/fixes", forklift)
            .then()
            .statusCode(200);
      }
    }
    await()
        .atMost(Duration.ofMinutes(2))
        .untilAsserted(() -> site.admin().get("/near-misses").then().body("items", hasSize(1)));
  }

  private static Map<String, Object> fix(Instant time, double x) {
    return Map.of("time", time.toString(), "x", x, "y", 8, "deviationM", 0.05);
  }

  private void signIn(String role) {
    String name = role + "-" + site.id();
    var user = Map.of("role", role, "password", "a-long-password");
    site.server().admin().body(user).put("/api/v1/users/" + name).then().statusCode(201);
    window.signIn(site.server().baseUri(), "/safety?site=" + site.id(), name, "a-long-password");
  }

  private String export() throws IOException {
    return Files.readString(window.page().waitForDownload(() -> link("Export CSV").click()).path());
  }

  private Locator link(String name) {
    return window.page().getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name));
  }
}
