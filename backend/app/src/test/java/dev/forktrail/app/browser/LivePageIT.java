package dev.forktrail.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.hamcrest.Matchers.oneOf;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.simulator.Simulation;
import dev.forktrail.simulator.SimulationOptions;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LivePageIT {
  /** True once a forklift is 5 m from where it was first drawn, and its new place is painted. */
  private static final String A_FORKLIFT_HAS_MOVED =
      """
      () => {
        const map = document.querySelector('forktrail-map');
        const starts = (window.starts ??= {});
        return map?.scene?.forklifts.some(({id, x, y}) => {
          const start = (starts[id] ??= {x, y});
          if (Math.hypot(x - start.x, y - start.y) < 5) return false;
          const pen = map.querySelector('canvas[role=img]').getContext('2d');
          const {view} = map.scene;
          return pen.getImageData(view.x(x), view.y(y), 1, 1).data[3] === 255;
        });
      }
      """;

  @RegisterExtension final BrowserWindow window = new BrowserWindow();
  private final ServerProcess server = SharedServer.get();

  @Test
  void aViewerSeesForkliftsMoveAndCrossingsArrive() {
    String viewer = "{\"role\": \"VIEWER\", \"password\": \"a-viewer-password\"}";
    server.admin().body(viewer).put("/api/v1/users/live-viewer").then().statusCode(201);
    var options = SimulationOptions.of(server.baseUri(), "admin", ServerProcess.ADMIN_PASSWORD);
    Page page = window.page();

    Simulation simulation = Simulation.start(options.withSite("live-page"));
    try (simulation) {
      window.signIn(server.baseUri(), "/?site=live-page", "live-viewer", "a-viewer-password");
      assertThat(page.getByText("12 of 12 forklifts reporting")).isVisible();
      page.waitForFunction(A_FORKLIFT_HAS_MOVED);
      // Only a row that was pushed to the open page is marked as fresh.
      assertThat(page.locator(".crossing.fresh").first())
          .containsText(Pattern.compile("G\\d+\\d\\d:\\d\\d:\\d\\d.*\\d+% sure"));
    }
  }

  @Test
  void sitesCanBeSwitchedAndTheirNamesStayText() {
    String markup = "<img src=x onerror=alert(1)> & Co";
    putSite("plain-name", "Plain name", "UTC");
    putSite("markup-name", markup, "America/New_York");
    Page page = window.page();
    window.signInAsAdmin(server, "/?site=plain-name");
    assertThat(page.getByText("No crossings yet")).isVisible();

    page.locator(".site-name input").fill("markup-n");
    page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName(markup)).click();
    assertThat(page.getByText("America/New York time")).isVisible();
    assertThat(page).hasURL(server.baseUri() + "/?site=markup-name");

    putSite("markup-name", markup, "Europe/Rome");
    assertThat(page.getByText("Europe/Rome time")).isVisible();
  }

  @Test
  void aPageWhoseScriptsComeSlowlyStillOpens() {
    putSite("slow-link", "Slow link", "Asia/Seoul");
    Page page = window.page();
    page.route(
        "**/live-page.js",
        script -> {
          // Longer than Vaadin's client lets a push wait.
          page.waitForTimeout(8_000);
          script.resume();
        });
    window.signInAsAdmin(server, "/?site=slow-link");
    assertThat(page.getByText("Asia/Seoul time")).isVisible();

    putSite("slow-link", "Slow link", "Asia/Manila");
    assertThat(page.getByText("Asia/Manila time")).isVisible();
  }

  @Test
  void aLinkToAnUnknownSiteSaysSo() {
    putSite("known", "Known", "UTC");
    window.signInAsAdmin(server, "/?site=%3Cb%3Egone");
    assertThat(window.page().getByText("There is no site “<b>gone”.")).isVisible();
  }

  @Test
  void aSiteAppearsOnceItIsAdded() {
    window.signInAsAdmin(server, "/?site=added-later");
    assertThat(window.page().locator(".site-page > .empty-state")).isVisible();
    putSite("added-later", "Added later", "Asia/Tokyo");
    assertThat(window.page().getByText("Asia/Tokyo time")).isVisible();
  }

  private void putSite(String id, String name, String timeZone) {
    SiteModel site = SiteModel.builder().name(name).timeZone(timeZone).build();
    server.admin().body(site).put("/api/v1/sites/" + id).then().statusCode(oneOf(200, 201));
  }
}
