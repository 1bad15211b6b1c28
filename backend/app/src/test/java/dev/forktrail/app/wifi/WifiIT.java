package dev.forktrail.app.wifi;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.forktrail.app.browser.BrowserWindow;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.restassured.response.ValidatableResponse;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WifiIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final String HIDDEN = "02:00:00:00:00:04";

  /** The small site's four, and one that its plan lacks. */
  private static final int[][] ACCESS_POINTS = {{0, 0}, {20, 0}, {0, 20}, {20, 20}, {12, 7}};

  private static final int[][] STANDS = {{3, 3}, {17, 3}, {17, 12}, {10, 16}, {4, 11}, {9, 4}};

  @RegisterExtension final BrowserWindow window = new BrowserWindow();
  private final SmallSite site = SmallSite.on(SharedServer.get());
  private final String phone = site.phoneToken("FL1");

  @Test
  void aPhoneListsPointsAndMarksOnlyForItself() {
    site.admin().body(Map.of("x", 3, "y", 4)).put("/survey/points/A").then().statusCode(200);
    site.bearing(phone).get("/survey/points").then().body("items.id", contains("A"));
    var mark = Map.of("id", "m1", "kind", "STANDING", "point", "A");

    String time = post("FL1", mark).statusCode(200).extract().path("time");
    post("FL1", mark).body("time", equalTo(time));
    site.admin().get("/survey/stretches").then().body("items", hasSize(1));
    post("FL1", Map.of("id", "m1", "kind", "LEAVING", "point", "A")).statusCode(409);
    post("FL1", Map.of("id", "m2", "kind", "LEAVING", "point", "B")).statusCode(422);
    post("FL1", Map.of("id", "m2", "kind", "LEAVING", "point", "A", "time", "2000-01-01T00:00:00Z"))
        .statusCode(422)
        .body("detail", containsString("server's clock"));
    post("FL2", mark).statusCode(403);
    site.bearing(phone).get("/survey/result").then().statusCode(403);
    site.bearing(phone).delete("/survey/points/A").then().statusCode(403);
    site.as("OPERATOR").get("/wifi/coverage").then().statusCode(403);
    site.admin().get("/wifi/access-points").then().body("items", hasSize(4));
    site.admin()
        .body(Map.of("fingerprints", false, "accessPoints", List.of(HIDDEN)))
        .post("/survey/apply")
        .then()
        .statusCode(422);
    site.bearing(phone).delete("/forklifts/FL1/survey-marks/m1").then().statusCode(204);
    site.admin().get("/survey/stretches").then().body("items", hasSize(0));
  }

  @Test
  void aTechnicianSurveysPlacesAnAccessPointAndChecksAccuracy() {
    standEverywhere();
    Page page = window.page();
    signInAs("TECHNICIAN");
    assertThat(page.locator(".wifi-suggestions tbody tr")).hasCount(3);
    window.assertAccessible();
    press("Access points");
    assertThat(page.locator(".wifi-access-points tbody tr")).hasCount(4);
    window.assertAccessible();

    press("Survey result");
    assertThat(page.locator(".wifi-placements tbody tr").first())
        .containsText("Not on the planAt x 12.0, y 7.0");
    window.assertAccessible();
    page.getByLabel("Save the fingerprints").check();
    press("Apply to the site");
    assertThat(page.locator(".wifi-done")).isVisible();
    var model = site.admin().get().jsonPath();
    assertThat(model.getDouble("accessPoints[4].position.x")).isCloseTo(12, within(0.5));
    assertThat(model.getDouble("accessPoints[4].position.y")).isCloseTo(7, within(0.5));
    assertThat(model.getList("survey")).isNotEmpty();

    press("Accuracy check");
    assertThat(page.locator(".wifi-points tbody tr")).hasCount(STANDS.length);
    assertThat(page.locator(".wifi-points tbody tr").first()).containsText(MARKUP);
    assertThat(page.locator(".wifi-methods tbody tr").nth(1)).containsText("Least squares0.00");
    window.assertAccessible();
    press("Survey result");
    press("Remove them");
    press("Remove all");
    assertThat(page.getByLabel("Save the fingerprints")).isEnabled();
    site.admin().get().then().body("survey", hasSize(0));
  }

  @Test
  void aTechnicianMarksPointsAndADriveOnThePage() {
    Page page = window.page();
    signInAs("TECHNICIAN");
    press("Survey");
    assertThat(page.getByLabel("A click on the map adds a point")).isChecked();
    page.waitForFunction("document.querySelector('forktrail-map')?.scene");
    page.locator("forktrail-map").click(new Locator.ClickOptions().setPosition(200, 200));
    assertThat(window.button("▸ P1")).isVisible();
    press("Leaving");
    assertThat(page.locator(".wifi-stretches")).containsText("Under way");
    page.locator("forktrail-map").click(new Locator.ClickOptions().setPosition(320, 300));
    assertThat(window.button("▸ P2")).isVisible();
    page.getByLabel("x (m)").fill("12.5");
    page.getByLabel("x (m)").press("Enter");
    press("Arrived");
    assertThat(page.locator(".wifi-stretches")).containsText("P1 to P2");
    site.admin().get("/survey/stretches").then().body("items[0].stretch.to.x", equalTo(12.5f));
    press("Standing here");
    assertThat(page.locator(".wifi-stretches tbody tr").first()).containsText("At P2");
    window.assertAccessible();
    press("Start a new survey");
    press("Forget these marks");
    assertThat(page.getByText("Nothing yet.")).isVisible();
  }

  @Test
  void anOperatorIsNotOfferedThePageAndCannotOpenIt() {

    signInAs("OPERATOR");
    assertThat(window.page().getByText("Page not available")).isVisible();
    assertThat(window.page().locator(".wifi, nav a[href^=wifi]")).hasCount(0);
  }

  /** The phone's clock runs from a time in the past, and each stand is marked with wide margins. */
  private void standEverywhere() {
    long bootMs = System.currentTimeMillis() - 420_000;
    for (int stand = 0; stand < STANDS.length; stand++) {
      int[] at = STANDS[stand];
      String point = stand == 0 ? MARKUP : "S" + stand;
      long fromMs = 70_000L * stand;
      List<Map<String, Object>> ranges = new ArrayList<>();
      for (int i = 0; i < 200; i++) {
        int[] to = ACCESS_POINTS[i % 5];
        long distanceMm = Math.round(1000 * Math.hypot(at[0] - to[0], at[1] - to[1]));
        ranges.add(
            Map.of(
                "bssid",
                "02:00:00:00:00:0" + i % 5,
                "status",
                0,
                "elapsedMs",
                fromMs + 3000 + 25L * i,
                "distanceMm",
                distanceMm,
                "rssiDbm",
                -50 - distanceMm / 1000));
      }
      var sent =
          Map.of("bootId", "b", "elapsedMs", System.currentTimeMillis() - bootMs, "wallMs", 0);
      var upload =
          Map.of(
              "bootId",
              "b",
              "sequence",
              stand,
              "sealed",
              Map.of("elapsedMs", fromMs + 8000, "wallMs", 0),
              "sent",
              sent,
              "ranges",
              ranges);
      site.bearing(phone).body(upload).post("/forklifts/FL1/batches").then().statusCode(200);
      site.admin()
          .body(Map.of("x", at[0], "y", at[1]))
          .put("/survey/points/{point}", point)
          .then()
          .statusCode(200);
      for (var mark : Map.of("STANDING", fromMs, "LEAVING", fromMs + 60_000).entrySet()) {
        String time = Instant.ofEpochMilli(bootMs + mark.getValue()).toString();
        post(
                "FL1",
                Map.of(
                    "id",
                    mark.getKey() + stand,
                    "kind",
                    mark.getKey(),
                    "point",
                    point,
                    "time",
                    time))
            .statusCode(200);
      }
    }
  }

  private ValidatableResponse post(String forklift, Map<String, String> mark) {
    return site.bearing(phone).body(mark).post("/forklifts/" + forklift + "/survey-marks").then();
  }

  private void signInAs(String role) {
    String user = "wifi-" + site.id();
    site.server()
        .admin()
        .body(Map.of("role", role, "password", "a-password"))
        .put("/api/v1/users/" + user)
        .then()
        .statusCode(201);
    window.signIn(site.server().baseUri(), "/wifi?site=" + site.id(), user, "a-password");
  }

  private void press(String name) {
    window
        .page()
        .getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true))
        .click();
  }
}
