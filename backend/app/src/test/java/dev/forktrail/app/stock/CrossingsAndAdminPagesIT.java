package dev.forktrail.app.stock;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.sun.net.httpserver.HttpServer;
import dev.forktrail.app.browser.BrowserWindow;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CrossingsAndAdminPagesIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)> & Co";
  private static final String TAG = "E28000290000000500000001";

  @RegisterExtension final BrowserWindow window = new BrowserWindow();
  @RegisterExtension final DockExtension dock = new DockExtension();
  private final ServerProcess server = SharedServer.get();

  @Test
  void aViewerSeesTheEvidenceOfACrossingButNotTheAdminPage() throws InterruptedException {
    String sscc = Depot.sscc(1);
    dock.site
        .admin()
        .body(Map.of("zone", "hall", "epc", TAG))
        .put("/pallets/" + sscc)
        .then()
        .statusCode(201);
    var viewer = Map.of("role", "VIEWER", "password", "a-viewer-password");
    server.admin().body(viewer).put("/api/v1/users/crossings-viewer").then().statusCode(201);
    dock.wheelOut(TAG, "E28000290000000500000002");
    dock.awaitUntil(() -> dock.site.admin().get("/crossings").asString().contains(sscc));

    Page page = window.page();
    String path = "/crossings?site=" + dock.site.id();
    window.signIn(server.baseUri(), path, "crossings-viewer", "a-viewer-password");
    assertThat(page.locator(".crossing-evidence .direction")).hasText("OUT");
    assertThat(link(sscc)).hasAttribute("href", "pallets?q=" + sscc + "&site=" + dock.site.id());
    assertThat(page.locator(".read-plots path")).hasCount(4);
    assertThat(page.locator(".read-legend")).containsText(TAG + " · antenna 1");
    choose(page.locator(".crossing-evidence vaadin-select"), TAG);
    assertThat(page.locator(".read-plots path")).hasCount(2);

    choose(page.locator(".crossing-filters vaadin-select").last(), "IN");
    assertThat(page).hasURL(Pattern.compile("direction=IN"));
    page.reload();
    assertThat(page.getByText("No crossing matches")).isVisible();
    window.button("Clear").click();
    assertThat(page.locator(".crossing-choice[aria-current=true]")).containsText("G1");
    assertThat(page).hasURL(Pattern.compile("id=\\d+"));

    page.navigate(server.baseUri() + path + "&id=%3Cb%3E&from=never&to=2001-01-01T00:00");
    assertThat(page.getByText("This site has no crossing “<b>”.")).isVisible();
    assertThat(page.getByText("No crossing matches")).isVisible();

    assertThat(link("Admin")).hasCount(0);
    window.expectError(".*404.*");
    page.navigate(server.baseUri() + "/admin");
    assertThat(page.getByText("Page not available")).isVisible();
  }

  @Test
  void olderCrossingsComeOnRequestAndTimesAreTheSites() {
    String site = SmallSite.on(server).id();
    server
        .database()
        .query(
            """
            insert into crossing (site, id, time, start_time, end_time, gate, action, confidence, pallets, tags, reasons)
            select '%s', n, t, t, t, '%s', 'IN', 0.9, '{}', '{}', '{}'
            from generate_series(1, 70) n,
              lateral (select timestamptz '2026-01-05 10:00Z' + n * interval '1 minute' t) times"""
                .formatted(site, MARKUP));
    window.signInAsAdmin(server, "/crossings?to=2026-01-05T12:00&site=" + site);
    Locator rows = window.page().locator(".crossing-choice");
    assertThat(rows).hasCount(50);
    assertThat(rows.first()).containsText("5 Jan 11:59:00");
    window.button("Show older crossings").click();
    assertThat(rows).hasCount(59);
    assertThat(window.button("Show older crossings")).isHidden();

    rows.last().press("Enter");
    assertThat(window.page()).hasURL(Pattern.compile("id=1&"));
    window.page().reload();
    assertThat(window.page().locator(".crossing-evidence header").first())
        .hasText("INGate " + MARKUP + "Mon 5 Jan 2026, 11:01:00 CET");
  }

  @Test
  void anAdminManagesUsersAndTokens() {
    Page page = window.page();
    window.signInAsAdmin(server, "/admin?site=" + dock.site.id());
    assertThat(window.button("Add user")).isVisible();
    field("User name").fill(MARKUP);
    submit("Add user", "but got '" + MARKUP + "'");
    field("User name").fill("dora");
    field("Password").fill("first-password");
    submit("Add user", "Added dora.");
    field("User name").fill("dora");
    field("User name").press("Enter");
    assertThat(page.getByText("There is already a user “dora”.")).isVisible();
    choose(row("dora").locator("vaadin-select"), "Admin");
    assertThat(page.getByText("dora now has the role Admin.")).isVisible();
    assertThat(row("dora").locator("vaadin-select-value-button")).isFocused();
    window.button("Set password: dora").click();
    field("New password").fill("short");
    submit("Save", "A password has 8 to 256 characters");
    field("New password").fill("second-password");
    submit("Save", "dora has a new password.");
    server
        .anonymous()
        .auth()
        .preemptive()
        .basic("dora", "second-password")
        .get("/api/v1/users")
        .then()
        .statusCode(200);
    confirm("Remove: dora");
    assertThat(row("dora")).hasCount(0);

    link("Tokens").click();
    field("Token name").fill(MARKUP);
    submit("Issue token", "Copy its secret now.");
    String secret = field("Secret, shown only once").inputValue();
    dock.site.bearing(secret).get("/events").then().statusCode(200);
    confirm("Revoke: " + MARKUP);
    assertThat(page.getByText("No tokens yet.")).isVisible();
    assertThat(page.locator(".admin-secret input")).hasCount(0);
    dock.site.bearing(secret).get("/events").then().statusCode(401);
    org.assertj.core.api.Assertions.assertThat(
            server
                .database()
                .query(
                    "select actor || ' ' || action from audit_log where subject = 'dora' order by id"))
        .containsExactly(
            "admin user.added",
            "admin user.role-changed",
            "admin user.password-changed",
            "admin user.removed");
  }

  @Test
  void anAdminAddsAWebhookSeesItFailAndRetriesIt() throws IOException {
    AtomicInteger calls = new AtomicInteger();
    HttpServer receiver =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    receiver.createContext(
        "/",
        exchange -> {
          exchange.getResponseHeaders().add("Retry-After", "3600");
          exchange.sendResponseHeaders(calls.incrementAndGet() == 1 ? 429 : 204, -1);
          exchange.close();
        });
    receiver.start();
    try {
      String url = "http://127.0.0.1:" + receiver.getAddress().getPort() + "/events";
      window.signInAsAdmin(server, "/admin?tab=webhooks&site=" + dock.site.id());
      field("URL").fill(url);
      field("Event types").fill("pallet.*");
      field("Description").fill(MARKUP);
      window.button("Add webhook").click();
      assertThat(window.page().locator(".admin-notice.refused")).containsText("127.0.0.1");
      field("Host or network").fill("127.0.0.1");
      submit("Allow target", "Allowed 127.0.0.1.");
      submit("Add webhook", "Copy its signing secret now.");
      assertThat(row(MARKUP)).containsText("Active");

      dock.site
          .admin()
          .body(Map.of("lot", "1"))
          .put("/pallets/" + SmallSite.SSCC)
          .then()
          .statusCode(201);
      dock.awaitUntil(
          () -> dock.site.admin().get("/webhooks").<Integer>path("items[0].failedAttempts") > 0);
      window.button("Refresh").click();
      assertThat(row(url)).containsText(Pattern.compile("Last failure.*429.*Failing"));
      window.button("Retry now").click();
      dock.awaitUntil(() -> calls.get() > 1);
      confirm("Remove: " + url);
      assertThat(window.page().getByText("No webhooks yet.")).isVisible();
    } finally {
      receiver.stop(0);
    }
  }

  private void submit(String button, String answer) {
    window.button(button).click();
    assertThat(window.page().getByText(answer)).isVisible();
  }

  private void confirm(String button) {
    window.button(button).click();
    window.page().locator("vaadin-button[slot=confirm-button]").click();
  }

  private void choose(Locator select, String option) {
    select.click();
    window
        .page()
        .getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName(option).setExact(true))
        .click();
  }

  private Locator field(String label) {
    return window.page().getByLabel(label, new Page.GetByLabelOptions().setExact(true));
  }

  private Locator link(String name) {
    return window.page().getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name));
  }

  private Locator row(String text) {
    return window.page().locator(".admin-row", new Page.LocatorOptions().setHasText(text));
  }
}
