package dev.forktrail.app.stock;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.forktrail.app.stock.Depot.sscc;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.oneOf;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.forktrail.app.browser.BrowserWindow;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The pages of pallets, exceptions and shipments, in a browser. */
class StockPagesIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final String TAG = "E2800029000000050000000";
  private static final String PASSWORD = "a-stock-password";

  @RegisterExtension final DockExtension dock = new DockExtension();
  @RegisterExtension final BrowserWindow window = new BrowserWindow();
  private Page page;

  @BeforeEach
  void stockTheDepot() {
    page = window.page();
    put("/pallets/" + sscc(1), Map.of("slot", "A1", "epc", TAG + 1, "article", MARKUP));
    put("/pallets/" + sscc(2), Map.of("zone", "hall", "epc", TAG + 2, "lot", "L-77"));
    put(
        "/shipments/S1",
        Map.of("gate", "G1", "pallets", List.of(sscc(1), sscc(3), sscc(4)), "closed", false));
  }

  @Test
  void aViewerFindsPalletsAndOnlyReads() throws InterruptedException {
    signIn("VIEWER", "pallets");
    page.locator(".pallet-search input").fill("l-7");
    assertThat(page.locator(".hits button")).hasCount(1);
    page.keyboard().press("Enter");
    assertThat(page.locator(".pallet-detail h2")).hasText(sscc(2));

    page.keyboard().type("00" + sscc(1) + "\n");
    assertThat(page.locator(".pallet-detail h2")).hasText(sscc(1));
    assertThat(page).hasURL(Pattern.compile("pallet=" + sscc(1)));
    page.reload();
    assertThat(page.locator(".pallet-facts")).containsText(MARKUP);
    page.waitForFunction("document.querySelector('forktrail-map').scene?.pin?.spot?.x === 10.6");

    dock.wheelOut(TAG + 1, TAG + 2);
    dock.awaitUntil(dock::lightIsOn);
    assertThat(page.locator(".pallet-history li").first()).containsText("Hall, slot A1 → Yard");
    open("Exceptions");
    assertThat(page.getByText("An operator can settle these")).isVisible();
    assertThat(page.locator(".exception")).containsText("Wrong pallet");
    assertThat(page.locator(".stock vaadin-button:visible")).hasCount(0);
    open("Shipments");
    assertThat(page.locator(".shipment")).containsText("1 of 3 loaded");
    assertThat(page.locator(".stock vaadin-button:visible")).hasCount(0);
    page.locator(".exception a").click();
    assertThat(page.locator(".pallet-detail h2")).hasText(sscc(2));
  }

  @Test
  void anOperatorSettlesExceptionsAndClosesAShipment() throws InterruptedException {
    signIn("OPERATOR", "exceptions");
    assertThat(page.getByText("Nothing to settle")).isVisible();
    dock.wheelOut(TAG + 1, TAG + 2, TAG + 9);
    dock.awaitUntil(dock::lightIsOn);
    assertThat(page.locator(".exception")).hasCount(2);

    Locator sscc = page.locator(".exception:not(.alert) input").last();
    sscc.fill("12");
    window.button("Assign tag").click();
    assertThat(page.getByText("Not saved:")).isVisible();
    sscc.fill(sscc(3));
    window.button("Assign tag").click();
    assertThat(page.getByText("Open (1)")).isVisible();

    open("Shipments");
    assertThat(page.locator(".shipment")).containsText("2 of 3 loaded");
    assertThat(page.locator(".missing")).containsText(sscc(4));
    page.locator(".alert input").fill(MARKUP);
    window.button("In Hall").click();
    assertThat(page.locator(".alert")).hasCount(0);
    dock.site.admin().get("/pallets/" + sscc(2)).then().body("zone", equalTo("hall"));
    window.button("Close shipment").click();
    window.button("Close anyway").click();
    assertThat(page.getByText("No open shipments")).isVisible();

    open("Exceptions");
    page.locator(".tabs a").last().click();
    assertThat(page.locator(".outcome").first())
        .containsText(Pattern.compile("Settled by stock-operator on .*In Hall · <img src=x"));
  }

  private void put(String path, Map<String, ?> body) {
    dock.site.admin().body(body).put(path).then().statusCode(201);
  }

  private void open(String menuEntry) {
    page.locator(".shell > nav").getByText(menuEntry).click();
  }

  private void signIn(String role, String path) {
    String user = "stock-" + role.toLowerCase(Locale.ROOT);
    var server = dock.site.server();
    server
        .admin()
        .body(Map.of("role", role, "password", PASSWORD))
        .put("/api/v1/users/" + user)
        .then()
        .statusCode(oneOf(200, 201));
    window.signIn(server.baseUri(), "/" + path + "?site=" + dock.site.id(), user, PASSWORD);
  }
}
