package dev.forktrail.app.audit;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.forktrail.app.browser.BrowserWindow;
import dev.forktrail.app.browser.PageTour;
import dev.forktrail.app.commission.EditorPage;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AuditIT {
  @RegisterExtension final BrowserWindow window = new BrowserWindow();
  private final SmallSite site = SmallSite.on(SharedServer.get());

  private JsonPath log(String query) {
    return site.server()
        .admin()
        .get("/api/v1/audit?site=" + site.id() + query)
        .then()
        .statusCode(200)
        .extract()
        .jsonPath();
  }

  private List<String> lines(String query) {
    return log(query).getList("items.reverse().collect { it.actor + ' ' + it.action }");
  }

  @Test
  void changesAreListedWithWhoMadeThemAndRefusalsAndUploadsAreNot() {
    String wms = site.integrationToken();
    site.bearing(wms).body(Map.of("zone", "hall", "lot", "L1")).put("/pallets/" + SmallSite.SSCC);
    site.bearing(wms)
        .body(Map.of("zone", "moon"))
        .put("/pallets/" + SmallSite.SSCC)
        .then()
        .statusCode(422);
    site.admin().body(SmallSite.MODEL.replace("Small", "Large")).put();
    String slots = "id,zone,x,y\nA1,hall,1,1\n";
    site.admin().contentType("text/csv").body(slots).post("/imports/slots/preview");
    site.admin().contentType("text/csv").body(slots).post("/imports/slots");
    site.admin().contentType("image/png").body(EditorPage.blankPlan(4, 3)).post("/plan-images");
    site.admin().body(Map.of("x", 1, "y", 2)).put("/survey/points/P1");
    String code = site.admin().post("/forklifts/FL1/enrolment-codes").path("code");
    String phone =
        site.server()
            .anonymous()
            .body(Map.of("code", code))
            .post("/api/v1/enrolments")
            .path("token");
    site.bearing(phone)
        .body(SmallSite.upload(0, 5, 5))
        .post("/forklifts/FL1/batches")
        .then()
        .statusCode(200);
    site.admin().delete("/phones/FL1");

    assertThat(lines("").stream().filter(line -> !line.contains(" token.")))
        .containsExactly(
            "admin site.created",
            "token Test pallet.saved",
            "admin site.changed",
            "admin site.changed",
            "admin import.saved",
            "admin plan.uploaded",
            "admin survey.point-saved",
            "admin phone.invited",
            "anonymous phone.enrolled",
            "admin phone.revoked");
    assertThat(log("&action=site").<String>getList("items.detail"))
        .containsExactly("Changed slots", "Changed name", "Small");
    assertThat(log("&subject=" + SmallSite.SSCC).getString("items[0].detail"))
        .isEqualTo("lot L1, zone hall");
    assertThat(lines("&actor=token Test&q=LOT l1")).hasSize(1);
    assertThat(lines("&to=2020-01-01T00:00:00Z")).isEmpty();
    String next = log("&action=site&limit=2").getString("next");
    assertThat(lines("&action=site&from=2020-01-01T00:00:00Z&cursor=" + next))
        .containsExactly("admin site.created");
  }

  @Test
  void aChangeOnAPageShowsOnTheAuditPageInItsUsersName() {
    String markup = "<img src=x onerror=alert(1)>";
    site.admin().body(Map.of("article", markup)).put("/pallets/" + SmallSite.SSCC);
    Page page = window.page();
    window.signInAsAdmin(site.server(), "/admin?tab=privacy&site=" + site.id());
    window.button("Save").click();
    assertThat(page.locator(".admin-notice")).not().isEmpty();
    assertThat(lines("&action=privacy")).containsExactly("admin privacy.changed");

    SoftAssertions.assertSoftly(
        softly ->
            new PageTour(window, site.server().baseUri(), softly)
                .visit("audit", "/admin?tab=audit&site=" + site.id(), ".audit-row"));
    page.getByLabel("Search", new Page.GetByLabelOptions().setExact(true))
        .fill("article <IMG src=x onerror");
    assertThat(page.locator(".audit-row").first()).containsText(markup);
  }
}
