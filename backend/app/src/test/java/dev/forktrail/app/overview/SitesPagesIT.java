package dev.forktrail.app.overview;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.forktrail.app.browser.BrowserWindow;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SitesPagesIT {
  private static final String PASSWORD = "a-long-password";

  @RegisterExtension final BrowserWindow window = new BrowserWindow();
  private final ServerProcess server = SharedServer.get();
  private final Company company = Company.on(server);

  @Test
  void aViewerWatchesSortsAndSwitchesTheirSitesUntilTheLimitChanges() {
    Company.giveAPast(company.lyon());
    limitViewer(company.zurich().id(), company.lyon().id()).statusCode(201);
    Page page = window.page();
    window.signIn(server.baseUri(), "/sites", company.word(), PASSWORD);
    Locator names = page.locator(".sites-table tbody th a");
    assertThat(names).hasText(new String[] {Company.MARKUP, "Zürich"});
    assertThat(page.locator(".sites-table tr.attention")).containsText("Silent 3 h");
    assertThat(page.locator("a[href^=health]")).hasCount(0);

    Company.store(company.zurich(), 1);
    window.button("Pallets in stock").click();
    assertThat(names).hasText(new String[] {"Zürich", Company.MARKUP});
    assertThat(page.locator(".sites-sums")).containsText("Pallets in stock1");
    window.assertAccessible();
    window.button("Dark theme").click();
    page.setViewportSize(390, 800);
    window.assertAccessible();
    page.setViewportSize(1280, 720);
    page.getByLabel("Filter by name or id").fill("zur");
    assertThat(names).hasText(new String[] {"Zürich"});
    assertThat(page).hasURL(Pattern.compile("sort=pallets&q=zur"));
    page.reload();
    assertThat(names).hasText(new String[] {"Zürich"});

    names.click();
    assertThat(page.locator(".site-name h1")).hasText("Zürich");
    page.navigate(page.url() + "&layers=pallets&select=forklift:FL1");
    Locator switcher = page.locator(".site-name input");
    switcher.click();
    assertThat(page.locator("vaadin-combo-box-item"))
        .containsText(new String[] {Company.MARKUP, "Zürich"});
    assertThat(page.locator("vaadin-combo-box-item")).hasCount(2);
    switcher.fill("LYO");
    option(Company.MARKUP).click();
    assertThat(page.locator(".site-name h1")).hasText(Company.MARKUP);
    assertThat(page)
        .hasURL(Pattern.compile("\\?(layers=pallets&?|site=" + company.lyon().id() + "&?){2}$"));
    assertThat(page.locator(".live-tools [aria-pressed=true]")).hasText("Pallets");
    assertThat(switcher).isFocused();

    window.expectError(".*(401|403|WebSocket).*");
    server
        .admin()
        .body(Map.of("role", "VIEWER", "sites", List.of(company.zurich().id())))
        .put("/api/v1/users/" + company.word())
        .then()
        .statusCode(200);
    assertThat(window.button("Sign in")).isVisible();
  }

  @Test
  void anAdminChoosesAUsersSites() {
    limitViewer("*").statusCode(201);
    Page page = window.page();
    window.signInAsAdmin(server, "/admin");
    Locator row =
        page.locator(".admin-row").filter(new Locator.FilterOptions().setHasText(company.word()));
    assertThat(row).containsText("All sites");

    window.button("Choose sites: " + company.word()).click();
    Locator field = page.locator("vaadin-dialog-overlay input");
    field.fill(company.avila().id());
    option("Ávila").click();
    assertThat(page.locator("vaadin-dialog-overlay vaadin-multi-select-combo-box-chip[slot=chip]"))
        .containsText(new String[] {"Ávila"});
    field.press("Tab");
    window.assertAccessible();
    window.button("Save").click();
    assertThat(row).containsText("Ávila");
    assertThat(row).not().containsText("All sites");

    String newcomer = "new-" + company.word();
    page.getByLabel("User name").fill(newcomer);
    page.locator(".admin-form input[type=password]").fill(PASSWORD);
    Locator sites = page.locator(".admin-form input[role=combobox]");
    for (var site :
        List.of(Map.entry(company.zurich(), "Zürich"), Map.entry(company.avila(), "Ávila"))) {
      sites.fill(site.getKey().id());
      assertThat(page.locator("vaadin-multi-select-combo-box-item:visible"))
          .containsText(new String[] {site.getValue()});
      assertThat(page.locator("vaadin-multi-select-combo-box-item:visible")).hasCount(1);
      sites.press("ArrowDown");
      sites.press("Enter");
    }
    sites.press("Tab");
    window.button("Add user").click();
    assertThat(page.locator(".admin-row", new Page.LocatorOptions().setHasText(newcomer)))
        .containsText(Pattern.compile("Zürich.*, Ávila"));
  }

  private Locator option(String name) {
    return window.page().getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName(name));
  }

  private ValidatableResponse limitViewer(String... sites) {
    return server
        .admin()
        .body(Map.of("role", "VIEWER", "password", PASSWORD, "sites", List.of(sites)))
        .put("/api/v1/users/" + company.word())
        .then();
  }
}
