package dev.forktrail.app.recording;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import dev.forktrail.app.browser.BrowserWindow;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RecordingsIT {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  @RegisterExtension final BrowserWindow window = new BrowserWindow();

  private final ServerProcess server = SharedServer.get();
  private final SmallSite site = SmallSite.on(server);
  private final String lastHour = "?from=" + Instant.now().minus(Duration.ofHours(1));

  @Test
  void aTechnicianComparesAMovedAccessPointAppliesItAndDownloadsBothVersions() throws IOException {
    standStill();
    Page page = window.page();
    window.signInAsAdmin(server, "/recordings?site=" + site.id());
    assertThat(window.button("Replay and compare")).isDisabled();

    load("{\"name\": ");
    assertThat(page.locator("footer .recordings-refusal")).containsText("not valid JSON");
    load(SmallSite.MODEL.replace("Small", MARKUP));
    assertThat(page.locator(".recordings-values")).hasText("Small → " + MARKUP);
    type("Least probability", "7");
    assertThat(page.locator(".recordings-values")).hasCount(2);
    window.button("Replay and compare").click();
    assertThat(page.locator("footer .recordings-refusal")).containsText("Least probability: ");
    type("Least probability", "");
    type("x (m)", "-3");
    assertThat(page.locator(".recordings-values").last()).hasText("0 → -3");
    window.button("Replay and compare").click();
    assertThat(page.getByText("Tracks that differ: 1")).isVisible();
    assertThat(page.getByText("No crossing differs")).isVisible();
    window.assertAccessible();
    site.admin().get().then().body("name", equalTo("Small"));

    window.button("Apply to the site").click();
    window.button("Put into force").click();
    assertThat(page.getByText("Nothing is changed yet.")).isVisible();
    site.admin().get().then().body("accessPoints[0].position.x", equalTo(-3f));

    var download = page.waitForDownload(() -> page.getByText("Download recording").click());
    assertThat(download.suggestedFilename()).startsWith(site.id()).endsWith("Z.zip");
    try (FileSystem zip = FileSystems.newFileSystem(download.path())) {
      assertThat(Files.readAllLines(zip.getPath("ranges.csv"))).hasSize(1 + 20 * 12);
      assertThat(Files.readString(zip.getPath("site.json"))).contains("Small");
      assertThat(Files.readString(zip.getPath("site-2.json"))).contains(MARKUP);
    }
  }

  @Test
  void anOperatorHasNeitherThePageNorTheApi() {
    String user = "operator-" + site.id();
    server
        .admin()
        .body(Map.of("role", "OPERATOR", "password", "a-password"))
        .put("/api/v1/users/" + user)
        .then()
        .statusCode(201);
    window.expectError(".*404.*");
    window.signIn(server.baseUri(), "/recordings?site=" + site.id(), user, "a-password");
    assertThat(window.page().locator(".empty-state")).isVisible();
    assertThat(window.page().locator("body"))
        .not()
        .containsText(Pattern.compile("Recordings|Download"));

    site.as("OPERATOR").get("/recording" + lastHour).then().statusCode(403);
    site.bearing(site.integrationToken()).get("/recording" + lastHour).then().statusCode(403);
  }

  @Test
  void limitsPrivacyAndOtherPeoplesChangesAreRespected() {
    String tooLong = "?from=" + Instant.now().minus(Duration.ofHours(26));
    site.admin()
        .get("/recording" + tooLong)
        .then()
        .statusCode(400)
        .body("detail", containsString("at most 25 hours"));
    site.admin().body(SmallSite.MODEL).post("/recording/trials" + tooLong).then().statusCode(400);
    site.admin().get("/recording").then().statusCode(400);

    String trial =
        "/recording/trials/"
            + site.admin()
                .body(SmallSite.MODEL.replace("Small", "Tried"))
                .post("/recording/trials" + lastHour)
                .then()
                .statusCode(202)
                .extract()
                .<String>path("id");
    await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> site.admin().get(trial).path("state").equals("DONE"));
    site.admin().body(SmallSite.MODEL.replace("Small", "Saved")).put().then().statusCode(200);
    site.admin().post(trial + "/apply").then().statusCode(409);
    site.admin().delete(trial).then().statusCode(204);
    site.admin().get(trial).then().statusCode(404);

    site.as("TECHNICIAN").get("/recording" + lastHour).then().statusCode(200);
    site.admin().body(Map.of("trackDays", 30, "forkliftRole", "ADMIN")).put("/privacy");
    site.as("TECHNICIAN").get("/recording" + lastHour).then().statusCode(403);
  }

  /** Ten seconds of ranges that are all half a minute old when sent, and one batch twice. */
  private void standStill() {
    String token = site.phoneToken("FL1");
    for (int i = 0; i <= 20; i++) {
      String upload =
          SmallSite.upload(i % 20, 10, 10)
              .replaceFirst("(\"boot\", \"elapsedMs\": )\\d+", "$1140000");
      site.bearing(token).body(upload).post("/forklifts/FL1/batches").then().statusCode(200);
    }
  }

  private void type(String label, String value) {
    var field = window.page().getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    field.fill(value);
    field.press("Enter");
  }

  private void load(String siteFile) {
    window
        .page()
        .waitForFileChooser(() -> window.button("Load a site file").click())
        .setFiles(new FilePayload("site.json", "application/json", siteFile.getBytes(UTF_8)));
  }
}
