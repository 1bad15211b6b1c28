package dev.forktrail.app.commission;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.forktrail.app.browser.BrowserWindow;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SiteEditorIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  @RegisterExtension final BrowserWindow window = new BrowserWindow();
  private final ServerProcess server = SharedServer.get();

  private EditorPage signIn(String site) {
    window.signInAsAdmin(server, "/site-editor?site=" + site);
    assertThat(window.page().locator(".shell")).isVisible();
    return new EditorPage(window.page(), server.baseUri());
  }

  private ValidatableResponse saved(String site) {
    return server.admin().get("/api/v1/sites/" + site).then();
  }

  @Test
  void aSiteDrawnFromNothingIsSavedAndTravelsAsOneFile() throws IOException {
    String id = "s" + UUID.randomUUID();
    SmallSite other = SmallSite.on(server);
    EditorPage editor = signIn(id);
    Page page = window.page();
    assertThat(page.locator(".empty-state a")).hasAttribute("href", "site-editor?new=1");
    editor.createSite(id, MARKUP, "Europe/Rome");
    editor.uploadPlan(EditorPage.blankPlan(800, 600));
    editor.scalePlan(800, 40);
    editor.drawOutline(0, -10, 40, 30);
    editor.drawZone("hall", MARKUP, "STORAGE", 0, 0, 40, 30);
    editor.drawRack(5, 10, 6, 20);
    editor.button("Repeat in rows…").click();
    editor.confirm("Add racks");
    editor.button("Fill with slots…").click();
    editor.confirm("Add slots");
    editor.drawGate("dock", 22, 0, 18, 0);
    editor.importAccessPoints("MAC address;X;Y;Height\n02-00-00-00-00-0A;1,5;2;6\n");
    editor.addForklift("FL7");
    editor.save();
    saved(id)
        .body("floorPlan.metresPerPixel", equalTo(0.05f))
        .body("floorPlan.topLeft.y", equalTo(30f))
        .body("zones.name", contains(MARKUP, "Outside"))
        .body("obstacles.outline.x.collect { it.min() }", contains(5f, 9.5f, 14f, 18.5f, 23f))
        .body("slots", hasSize(50))
        .body("slots[10].id", equalTo("A2-01"))
        .body("slots[10].position", equalTo(Map.of("x", 10f, "y", 10.5f)))
        .body("gates[0].insideZone", equalTo("hall"))
        .body("gates[0].headingRad", equalTo((float) (Math.PI / 2)))
        .body("accessPoints[0].bssid", equalTo("02:00:00:00:00:0a"))
        .body("accessPoints[0].position.x", equalTo(1.5f))
        .body("forklifts.id", contains("FL7"));
    editor.choose("dock");
    assertThat(editor.field("insideZone")).containsText(MARKUP);
    assertThat(page.locator(".editor-form a"))
        .hasAttribute("href", "gate-wizard?site=" + id + "&gate=dock");
    assertThat(page.locator(".shell img")).hasCount(0);
    window.assertAccessible();

    editor.tab("Site");
    byte[] file =
        Files.readAllBytes(page.waitForDownload(editor.button("Export site")::click).path());
    editor.open(other.id());
    editor.tab("Site");
    editor.upload("Import site", "site.zip", file);
    editor.confirm("Import");
    editor.save();
    assertThat(saved(other.id()).extract().asString()).isEqualTo(saved(id).extract().asString());

    editor.tab("Versions");
    editor.button("Restore…").click();
    editor.confirm("Restore");
    editor.save();
    saved(other.id()).body("name", equalTo("Small"));
  }

  @Test
  void faultsLeadToTheirPartAndADraftOutlastsUndoAndAReload() {
    window.expectError(".*status of 422.*");
    SmallSite site = SmallSite.on(server);
    EditorPage editor = signIn(site.id());
    Page page = window.page();
    Locator checks = page.locator(".editor-checks");
    editor.drawOutline(0, 0, 20, 20);
    editor.draw("Access point", 30, 5);
    assertThat(checks).containsText("It is outside the floor");
    editor.button("Save").click();
    assertThat(editor.notices()).containsText("Mend the faults");
    editor.tab("Site");
    checks.locator("button.fault").click();
    assertThat(editor.field("bssid")).isFocused();
    editor.type("bssid", "0200.0000.00FF");
    editor.type("x", "10,0");
    editor.type("y", "10");
    assertThat(checks).containsText("All passed");

    // After Fit, the middle of the floor is the middle of the drawing.
    Locator canvas = page.locator("canvas[role=application]");
    canvas.press("0");
    window.settle();
    BoundingBox box = canvas.boundingBox();
    page.mouse().move(box.x + box.width / 2, box.y + box.height / 2);
    page.mouse().down();
    page.mouse().move(box.x + box.width / 2 + 40, box.y + box.height / 2);
    page.mouse().up();
    assertThat(editor.field("x")).not().hasValue("10");
    assertThat(editor.field("y")).hasValue("10");
    editor.button("Undo").click();
    assertThat(editor.field("x")).hasValue("10");
    canvas.press("Shift+ArrowUp");
    canvas.press("Control+z");
    assertThat(editor.field("y")).hasValue("10");
    editor.button("Redo").click();

    page.reload();
    assertThat(editor.notices()).containsText("Your unsaved draft is back");
    editor.upload(
        "Import access points", "aps.csv", "bssid,x,y,height\n<b>,1,2,3\n".getBytes(UTF_8));
    assertThat(page.locator("dialog.editor-dialog"))
        .containsText("Line 2, bssid “<b>”: A BSSID has");
    window.assertAccessible();
    editor.confirm("Close");
    saved(site.id()).body("accessPoints", hasSize(4));
    editor.save();
    saved(site.id())
        .body("accessPoints[4].bssid", equalTo("02:00:00:00:00:ff"))
        .body("accessPoints[4].position", equalTo(Map.of("x", 10f, "y", 11f)));
  }

  @Test
  void aSaveShowsWhatAnotherSavedMeanwhileAndKeepsBoth() {
    window.expectError(".*status of 409.*");
    SmallSite site = SmallSite.on(server);
    EditorPage editor = signIn(site.id());
    editor.tab("Site");
    editor.type("name", "Mine");
    editor.addForklift("FL3");
    String theirs =
        SmallSite.MODEL
            .replace("\"Small\"", "\"Theirs\", \"gs1\": {\"companyPrefixes\": [\"0614141\"]}")
            .replace("\"Hall\"", "\"Great hall\"");
    site.admin().body(theirs).put().then().statusCode(200);

    editor.button("Save").click();
    assertThat(window.page().locator("dialog.editor-dialog li"))
        .hasText(
            new String[] {
              "Site name changed", "Zone hall changed", "GS1 numbers changed", "Site name changed"
            });
    saved(site.id()).body("name", equalTo("Theirs"));
    editor.confirm("Keep mine");
    editor.save();
    saved(site.id())
        .body("name", equalTo("Mine"))
        .body("zones[0].name", equalTo("Great hall"))
        .body("gs1.companyPrefixes", contains("0614141"))
        .body("forklifts.id", contains("FL1", "FL2", "FL3"));
  }

  @Test
  void anOperatorGetsNeitherThePageNorItsRequests() {
    window.expectError(".*status of 40[34].*");
    SmallSite site = SmallSite.on(server);
    String user = "operator-" + UUID.randomUUID();
    server
        .admin()
        .body(Map.of("role", "OPERATOR", "password", "password-1"))
        .put("/api/v1/users/" + user)
        .then()
        .statusCode(201);
    window.signIn(server.baseUri(), "/site-editor?site=" + site.id(), user, "password-1");
    assertThat(window.page().locator(".empty-state")).isVisible();
    assertThat(window.page().locator("forktrail-editor, a[href^=site-editor]")).hasCount(0);
    Object status =
        window
            .page()
            .evaluate(
                "site => fetch('site-editor-requests/latest', {method: 'POST', headers: {'Forktrail-Site': site}}).then(answer => answer.status)",
                site.id());
    assertThat(status).isEqualTo(403);
  }
}
