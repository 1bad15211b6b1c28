package dev.forktrail.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static dev.forktrail.app.stock.Depot.sscc;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The live map's layers, details, address and recovery. */
class LiveMapIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)> & Co";
  private static final String MODEL =
      """
      {"name": "Map", "timeZone": "UTC", %s
       "outline": [{"x": 0, "y": 0}, {"x": 40, "y": 0}, {"x": 40, "y": 30}, {"x": 0, "y": 30}],
       "obstacles": [{"id": "R1", "kind": "RACK",
         "outline": [{"x": 10, "y": 2}, {"x": 12, "y": 2}, {"x": 12, "y": 25}, {"x": 10, "y": 25}]}],
       "zones": [{"id": "hall", "name": "%s", "kind": "STORAGE",
         "outline": [{"x": 0, "y": 0}, {"x": 40, "y": 0}, {"x": 40, "y": 30}, {"x": 0, "y": 30}]}],
       "slots": [{"id": "A1", "zone": "hall", "position": {"x": 10.6, "y": 5}, "capacity": 1},
                 {"id": "A2", "zone": "hall", "position": {"x": 10.6, "y": 15}, "capacity": 3}],
       "accessPoints": [{"bssid": "02:00:00:00:00:01", "position": {"x": 30, "y": 20}, "heightM": 6}],
       "forklifts": [{"id": "FL1", "phoneHeightM": 2, "lengthM": 3, "widthM": 1.2}]}""";

  @RegisterExtension final BrowserWindow window = new BrowserWindow();
  private final ServerProcess server = SharedServer.get();
  private final SmallSite site = new SmallSite(server, "map-" + UUID.randomUUID());
  private Page page;
  private Locator details;

  @BeforeEach
  void stockTheSite() {
    site.admin().body(MODEL.formatted("", MARKUP)).put().then().statusCode(201);
    store(1, "A1");
    page = window.page();
    details = page.locator(".map-details");
  }

  @Test
  void layersFollowTheStockAndALinkRestoresThem() {
    window.signInAsAdmin(server, "/?site=" + site.id() + "&view=1_x&layers=nonsense&select=ap:9");
    layer("Pallets").click();
    awaitScene("scene.pallets?.standing.total === 1");
    store(2, "A2");
    awaitScene("scene.pallets.standing.all().some(({x, y}) => x === 10.6 && y === 15)");
    layer("Occupancy").click();
    awaitScene("scene.occupancy?.get('hall').room === 2");
    assertThat(page.getByText("Slot places in use, %")).isVisible();
    layer("Risk").click();
    assertThat(layer("Occupancy")).hasAttribute("aria-pressed", "false");
    assertThat(page.locator(".map-scale")).hasText("Near misses per km drivenNone in this period");
    layer("Traffic").click();
    page.getByLabel("Period").selectOption("week");

    find("slot a2", "Slot A2");
    assertThat(details).containsText("1 of 3 (33%)");
    assertThat(page)
        .hasURL(Pattern.compile("layers=pallets_traffic&period=week&view=10.6_15.0_50.0&select="));
    page.navigate(page.url());
    assertThat(details).containsText("SlotA2");
    assertThat(page.getByText("Metres driven in each 4 m square")).isVisible();
    assertThat(page.getByLabel("Period")).hasValue("week");
    awaitScene("scene.pallets?.standing.total === 2");
    awaitScene("scene.view.placeAt().map((metres) => metres.toFixed(2)).join() === '10.60,15.00'");
    window.assertAccessible();
  }

  @Test
  void clicksAndKeysOpenDetailsWithNamesAsText() {
    var fix = Map.of("time", Instant.now().toString(), "x", 25, "y", 8, "deviationM", 0.1);
    post("/forklifts/FL1/fixes", Map.of("stream", "s", "sequence", 0, "positions", List.of(fix)));
    window.signInAsAdmin(server, "/?site=" + site.id() + "&layers=pallets");
    awaitScene("scene.forklifts.length === 1 && scene.pallets && scene.loads");

    clickAt(30, 20);
    assertDetails("Access point1", "Zone" + MARKUP);
    clickAt(11.5, 22);
    assertDetails("RackR1", "Slots2Places in use1 of 4");
    clickAt(10.6, 5);
    assertDetails("Pallet" + sscc(1), "Article<b>Paper");
    page.keyboard().press("Escape");
    assertThat(details).isHidden();
    page.keyboard().press("Enter");
    assertThat(details.locator("h2")).hasText(MARKUP);

    var load = Map.of("stream", "s", "sequence", 0, "loaded", true, "pallets", List.of(sscc(1)));
    post("/forklifts/FL1/load", load);
    awaitScene("scene.loads.get('FL1') === 1 && scene.pallets.standing.total === 0");
    clickAt(25, 8);
    details.getByText(sscc(1)).click();
    assertThat(page.locator(".pallet-facts")).containsText("On forklift FL1");
  }

  @Test
  void theMapGreysWhileCutOffAndThenCatchesUp() {
    window.signInAsAdmin(server, "/?site=" + site.id() + "&layers=pallets");
    awaitScene("scene.pallets?.standing.total === 1");
    window.expectError("(?s).*(ERR_INTERNET_DISCONNECTED|WebSocket).*");
    page.context().setOffline(true);
    assertThat(page.locator(".map-status")).containsText("Not live");
    assertThat(page.locator("canvas[role=img]")).hasCSS("filter", "grayscale(1)");
    store(2, "A2");
    page.context().setOffline(false);
    awaitScene("!scene.offline && scene.pallets.standing.total === 2");
    assertThat(page.locator(".map-status")).hasText("0 of 1 forklifts reporting");
  }

  @Test
  void aFloorPlanIsDrawnInItsPlaceAndOnlyAfterSignIn() throws IOException {
    var black = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(20, 10, BufferedImage.TYPE_INT_RGB), "png", black);
    String image =
        site.admin()
            .contentType("image/png")
            .body(black.toByteArray())
            .post("/plan-images")
            .path("image");
    // Turned a quarter anticlockwise, it covers 20 to 25 m east and 2 to 12 m north.
    String plan =
        """
        "floorPlan": {"image": "%s", "topLeft": {"x": 20, "y": 2}, "metresPerPixel": 0.5,
          "rotationRad": 1.5708},"""
            .formatted(image);
    site.admin().body(MODEL.formatted(plan, "Hall")).put().then().statusCode(200);
    server
        .anonymous()
        .redirects()
        .follow(false)
        .get("/floor-plans/" + image)
        .then()
        .statusCode(302);

    window.signInAsAdmin(server, "/?site=" + site.id());
    String red =
        "document.querySelector('canvas').getContext('2d')"
            + ".getImageData(scene.view.x(%d), scene.view.y(%d), 1, 1).data[0]";
    awaitScene(red.formatted(24, 11) + " < 128 && " + red.formatted(26, 11) + " > 200");
  }

  private void store(int n, String slot) {
    var pallet = Map.of("slot", slot, "article", "<b>Paper");
    site.admin().body(pallet).put("/pallets/" + sscc(n)).then().statusCode(201);
  }

  private void post(String path, Object body) {
    site.admin().body(body).post(path).then().statusCode(200);
  }

  private void find(String typed, String name) {
    page.locator(".live-tools input").fill(typed);
    page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName(name)).click();
  }

  private Locator layer(String name) {
    return page.locator(".layer-bar").getByText(name);
  }

  private void assertDetails(String heading, String facts) {
    assertThat(details.locator("header > div")).hasText(heading);
    assertThat(details.locator("dl")).containsText(facts);
  }

  private void awaitScene(String condition) {
    page.waitForFunction(
        "() => { const scene = document.querySelector('forktrail-map')?.scene;"
            + (" return scene && Boolean(" + condition + "); }"));
  }

  private void clickAt(double x, double y) {
    List<?> px =
        (List<?>)
            page.evaluate(
                """
                async ([x, y]) => {
                  for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
                  const {view} = document.querySelector('forktrail-map').scene;
                  return [view.x(x), view.y(y)];
                }""",
                List.of(x, y));
    page.locator("canvas[role=img]")
        .click(
            new Locator.ClickOptions()
                .setPosition(
                    ((Number) px.get(0)).doubleValue(), ((Number) px.get(1)).doubleValue()));
  }
}
