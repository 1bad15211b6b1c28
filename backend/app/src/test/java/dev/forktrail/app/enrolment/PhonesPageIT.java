package dev.forktrail.app.enrolment;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.google.zxing.ReaderException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.forktrail.app.browser.BrowserWindow;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.restassured.response.ValidatableResponse;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PhonesPageIT {
  private static final int FRAME_PX = 6;
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  @RegisterExtension final BrowserWindow window = new BrowserWindow();
  private final ServerProcess server = SharedServer.get();
  private final SmallSite site = SmallSite.on(server);
  private final Path apk = server.dataFolder().resolve("forktrail.apk");

  @AfterEach
  void removeApp() throws IOException {
    Files.deleteIfExists(apk);
  }

  @Test
  void aPhoneGetsTheAppAndEnrolsByWhatTheScreenShows() throws Exception {
    Page page = open("TECHNICIAN");
    assertThat(page.locator(".phones-warning")).containsText("cannot reach " + server.baseUri());
    assertThat(page.locator(".phones-app code")).isVisible();
    server.anonymous().get("/forktrail.apk").then().statusCode(404);
    Files.writeString(apk, "the app");
    String address = scan(page.locator(".phones-app img"));
    Assertions.assertThat(address).isEqualTo(server.baseUri() + "/forktrail.apk");
    Assertions.assertThat(server.anonymous().get(address).asString()).isEqualTo("the app");

    window.button("Enrol: FL1").click();
    Locator card = page.locator(".phones-enrol");
    String link = scan(card.locator("img"));
    assertThat(card.locator("a")).hasAttribute("href", link);
    assertThat(card.locator(".phones-time")).containsText("left");
    window.assertAccessible();
    String token = enrol(link).statusCode(200).extract().path("token");
    assertThat(card).containsText(MARKUP + " is enrolled on FL1");
    Locator row = page.locator(".phones-row").first();
    assertThat(row.locator(".phones-model")).hasText(MARKUP);
    assertThat(page.locator(".phones img[src=x]")).hasCount(0);

    site.bearing(token)
        .body(SmallSite.upload(0, 5, 5))
        .post("/forklifts/FL1/batches")
        .then()
        .statusCode(200);
    assertThat(row).containsText("Last upload");
    window.button("Revoke: FL1").click();
    window.button("Yes, revoke: FL1").click();
    assertThat(row.locator(".phones-model")).hasText("No phone");
    site.bearing(token).get("/forklifts/FL1/phone-settings").then().statusCode(401);

    window.button("Enrol: FL2").click();
    assertThat(card).containsText("Enrol the phone of FL2");
    site.admin().post("/forklifts/FL2/enrolment-codes").then().statusCode(200);
    window.button("New code").click();
    String cancelled = card.locator("a").textContent();
    window.button("Cancel").click();
    assertThat(card).hasAttribute("data-state", "idle");
    enrol(cancelled).statusCode(410);
  }

  @Test
  void aTechnicianWhoWasDemotedIsSignedOutAndThenGetsNoPage() {
    Page page = open("TECHNICIAN");
    assertThat(window.button("Enrol: FL1")).isVisible();
    window.expectError("(?s).*(status of 40[13]|WebSocket).*");
    setRole("OPERATOR");
    assertThat(page).hasURL(Pattern.compile("/login"));

    open("OPERATOR");
    assertThat(page.locator(".empty-state")).isVisible();
    assertThat(page.locator(".phones, a[href^=phones]")).hasCount(0);
  }

  private Page open(String role) {
    setRole(role);
    window.signIn(server.baseUri(), "/phones?site=" + site.id(), site.id(), "a-password");
    return window.page();
  }

  private void setRole(String role) {
    int status =
        server
            .admin()
            .body(Map.of("role", role, "password", "a-password"))
            .put("/api/v1/users/" + site.id())
            .statusCode();
    Assertions.assertThat(status).isIn(200, 201);
  }

  private ValidatableResponse enrol(String link) {
    String code = link.replaceFirst(".*&code=", "");
    return server
        .anonymous()
        .body(Map.of("code", code, "model", MARKUP))
        .post("/api/v1/enrolments")
        .then();
  }

  /** Samples the screenshot on each size's grid, as ZXing's search misses a few random codes. */
  private static String scan(Locator picture) throws IOException {
    assertThat(picture).isVisible();
    picture.evaluate("image => image.decode()");
    BufferedImage shot = ImageIO.read(new ByteArrayInputStream(picture.screenshot()));
    var dark = new BitMatrix(shot.getWidth(), shot.getHeight());
    for (int y = FRAME_PX; y < shot.getHeight() - FRAME_PX; y++) {
      for (int x = FRAME_PX; x < shot.getWidth() - FRAME_PX; x++) {
        if ((shot.getRGB(x, y) & 0xff) < 128) {
          dark.set(x, y);
        }
      }
    }
    int[] box = dark.getEnclosingRectangle();
    for (int side = 21; side <= 77; side += 4) {
      var modules = new boolean[side][side];
      for (int y = 0; y < side; y++) {
        for (int x = 0; x < side; x++) {
          modules[y][x] =
              dark.get(
                  box[0] + (int) ((x + 0.5) * box[2] / side),
                  box[1] + (int) ((y + 0.5) * box[3] / side));
        }
      }
      try {
        return new Decoder().decode(modules).getText();
      } catch (ReaderException otherSize) {
        // The next may fit.
      }
    }
    throw new AssertionError("The picture holds no QR code");
  }
}
