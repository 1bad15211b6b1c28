package dev.forktrail.app.fleet;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.forktrail.app.browser.BrowserWindow;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FleetPagesIT {
  private static final String MARKUP = "=<img src=x onerror=alert(1)>";
  private static final String MAP = "document.querySelector('forktrail-map')?.scene";

  @RegisterExtension final BrowserWindow window = new BrowserWindow();
  private final ServerProcess server = SharedServer.get();
  private final SmallSite site = SmallSite.on(server);
  private final History past = History.on(site);

  @BeforeEach
  void drive() {
    past.drive("FL1", 0, 60, 1);
    past.drive(MARKUP, 0, 1200, 2);
    past.carry(MARKUP, 0, 300);
    past.awaitCounted();
  }

  @Test
  void aSupervisorGoesFromTheFiguresToOneForkliftsReplay() throws IOException {
    Page page = window.page();
    window.signInAsAdmin(server, "/fleet?period=%3Cb%3E&from=never&site=" + site.id());
    assertThat(page.getByText("Nothing was tracked in this period")).isVisible();
    page.locator(".period-picker vaadin-select").click();
    option("Last 7 days").click();
    assertThat(page.locator(".fleet-figure"))
        .hasText(new String[] {"2.5 km", "5 min", "16 min", "0 min"});
    assertThat(page).hasURL(Pattern.compile("period=7d"));

    window.button(MARKUP).click();
    assertThat(page).hasURL(Pattern.compile("forklift="));
    page.reload();
    assertThat(page.locator(".fleet-routes h2")).hasText("Routes of " + MARKUP);
    page.waitForFunction(MAP + "?.overlay?.lines.filter(line => line.points.length).length === 3");
    window.assertAccessible();
    var csv = page.waitForDownload(() -> page.getByText("CSV by forklift").click());
    assertThat(Files.readAllLines(csv.path()))
        .contains("'" + MARKUP + ",600,1800,300,900,0", "FL1,0,60,0,60,0");

    page.locator(".fleet-routes a").click();
    awaitForklifts(MARKUP + " 0");
    page.locator(".replay-slider").press("ArrowRight");
    awaitForklifts(MARKUP + " 20");
    assertThat(page).hasURL(Pattern.compile("at="));
    page.reload();
    awaitForklifts(MARKUP + " 20");
    window.assertAccessible();
  }

  @Test
  void aReplaySkipsWhatHasNoTracksAndFollowsTheLayoutOfItsTime() {
    past.query(
        "update site_version set valid_from = '%s' where site = '%s'"
            .formatted(past.at(-60), site.id()));
    site.admin()
        .body(SmallSite.MODEL.replace("\"x\": 0, \"y\": 0", "\"x\": -7, \"y\": 0"))
        .put()
        .then()
        .statusCode(200);
    past.query(
        "update site_version set valid_from = '%s' where site = '%s' and model like '%%-7.0%%'"
            .formatted(past.at(700), site.id()));
    past.drive("FL2", 1500, 1800, 0.5);
    Page page = window.page();
    window.signInAsAdmin(
        server, "/replay?site=" + site.id() + between(0, 1800) + "&at=" + past.at(590));
    awaitForklifts(MARKUP + " 1180");
    assertThat(page.evaluate(MAP + ".plan.accessPoints[0][0]")).isEqualTo(0);

    page.navigate(
        server.baseUri()
            + "/replay?site="
            + site.id()
            + between(0, 1800)
            + "&forklift=FL2&at="
            + past.at(100));
    assertThat(page.locator(".replay-status")).containsText("Nothing was tracked at this moment");
    page.getByLabel("Speed").selectOption("60");
    page.locator(".replay-slider").press("Space");
    awaitForklifts("FL2 150");
    assertThat(window.button("Play")).isVisible();
    assertThat(page.evaluate(MAP + ".plan.accessPoints[0][0]")).isEqualTo(-7);
  }

  @Test
  void anAdminSetsWhoSeesForkliftsAndHowLongTracksAreKept() {
    String viewer = "viewer-" + site.id();
    server
        .admin()
        .body(Map.of("role", "VIEWER", "password", "a-password"))
        .put("/api/v1/users/" + viewer)
        .then()
        .statusCode(201);
    Page page = window.page();
    window.signIn(
        server.baseUri(),
        "/fleet?forklift=FL1&site=" + site.id() + between(0, 1800),
        viewer,
        "a-password");
    assertThat(page.getByText("Hidden for your role")).isVisible();
    assertThat(page.locator(".fleet-figure").first()).hasText("2.5 km");
    assertThat(page.locator(".fleet")).not().containsText(Pattern.compile("FL1|CSV by forklift"));
    page.navigate(server.baseUri() + "/replay?site=" + site.id());
    assertThat(page.getByText("Tracks are hidden for your role")).isVisible();

    // A page that is still open would go on calling the server without its cookie.
    page.navigate("about:blank");
    page.context().clearCookies();
    window.signInAsAdmin(server, "/admin?tab=privacy&site=" + site.id());
    page.getByLabel("Days to keep tracks").fill("9999");
    window.button("Save").click();
    assertThat(page.locator(".admin-notice")).containsText("1 to 3650 days, but got 9999");
    window.assertAccessible();
    page.getByLabel("Days to keep tracks").fill("2");
    page.locator(".admin vaadin-select").click();
    option("Viewer").click();
    window.button("Save").click();
    window.button("Delete older tracks").click();
    assertThat(page.locator(".admin-notice")).hasText("Saved.");
    past.awaitNone("track_point", "true");
    site.as("VIEWER").get("/activity/forklifts").then().statusCode(200);
  }

  private String between(int fromS, int toS) {
    ZoneId zone = ZoneId.of("Europe/Rome");
    return "&from="
        + LocalDateTime.ofInstant(past.at(fromS), zone)
        + "&to="
        + LocalDateTime.ofInstant(past.at(toS), zone);
  }

  /** Each forklift on the map, as its name and its x. */
  private void awaitForklifts(String expected) {
    window
        .page()
        .waitForFunction(
            "expected => "
                + MAP
                + "?.forklifts.map(each => `${each.id} ${Math.round(each.x)}`).join() === expected",
            expected);
  }

  private Locator option(String name) {
    return window.page().getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName(name));
  }
}
