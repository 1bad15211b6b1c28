package dev.forktrail.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.forktrail.app.browser.BrowserWindow;
import dev.forktrail.app.browser.PageTour;
import dev.forktrail.app.support.Jar;
import dev.forktrail.app.support.ServerProcess;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class DemoIT {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  @TempDir Path data;
  @RegisterExtension final BrowserWindow window = new BrowserWindow();

  @Test
  void fillsEveryPagePrintsASignInThatWorksAndKeepsPalletsAndCrossingsOverARestart() {
    List<String> crossings;
    List<String> pallets;
    try (var demo = ServerProcess.demo(data, 12)) {
      assertThat(demo.log()).doesNotContain(ServerProcess.ADMIN_PASSWORD);
      crossings =
          await()
              .atMost(PATIENCE)
              .until(() -> all(demo::admin, "crossings", "id"), l -> !l.isEmpty());
      pallets = all(demo::admin, "pallets", "sscc");
      assertThat(pallets).isNotEmpty();
      visitEveryPage(demo, crossings.get(0));
    }

    var noPassword = Map.of("FORKTRAIL_ADMIN_PASSWORD", "");
    try (var demo = new ServerProcess("demo", data, noPassword).start()) {
      String printed =
          demo.log().replaceAll("(?s).*Sign in as admin with the password (\\S+).*", "$1");
      assertThat(data.resolve("demo-password")).hasContent(printed);
      Supplier<RequestSpecification> admin =
          () -> demo.anonymous().auth().preemptive().basic("admin", printed);

      List<String> atRestart = all(admin, "crossings", "id");
      assertThat(atRestart).containsAll(crossings);
      assertThat(all(admin, "pallets", "sscc")).containsAll(pallets);
      await().atMost(PATIENCE).until(() -> all(admin, "crossings", "id").size() > atRestart.size());

      demo.stop();
      assertThat(demo.log()).doesNotContain("ERROR", "Exception");
    }
  }

  private void visitEveryPage(ServerProcess demo, String crossing) {
    String moved =
        demo.admin()
            .get("/api/v1/sites/demo/events?type=pallet.unloaded")
            .path("items[0].data.sscc");
    var softly = new SoftAssertions();
    var tour = new PageTour(window, demo.baseUri(), softly);
    tour.visit("sign-in", "/login", "form");
    window.signInAsAdmin(demo, "/?note=a,b;c");
    window.page().locator(".crossing").first().waitFor();
    tour.visit("live", "/", ".crossing");
    tour.visit("sites", "/sites", ".sites-table tbody th");
    tour.visit("pallets", "/pallets?q=paper&pallet=" + moved, ".pallet-history li");
    tour.visit("crossings", "/crossings?id=" + crossing, ".read-plots path");
    tour.visit("exceptions", "/exceptions", ".exception");
    tour.visit("shipments", "/shipments", ".shipment");
    tour.visit("safety", "/safety", ".safety-forklifts tbody th");
    tour.visit("report", "/safety/report", ".safety-plan circle");
    tour.visit("fleet", "/fleet", ".fleet-figure");
    tour.visit("replay", "/replay", ".replay-slider");
    tour.visit("site-editor", "/site-editor", ".editor-checks[aria-busy=false]");
    tour.visit("wifi", "/wifi", ".wifi-suggestions");
    tour.visit("health", "/health", ".health-device");
    tour.visit("recordings", "/recordings", ".recordings-form");
    tour.visit("gate-wizard", "/gate-wizard", ".wizard-badge");
    tour.visit("phones", "/phones", ".phones-row");
    tour.visit("admin", "/admin", ".admin-row");
    window.page().navigate("about:blank");
    softly.assertAll();
  }

  @Test
  void leavesTheAdminOfAServersDataFolderAlone() throws IOException {
    Files.createDirectory(data.resolve("postgres"));
    assertThat(Jar.run("demo", "--port", "0", "--data", data.toString()).failureLine())
        .contains("not made by the demo");
    assertThat(data.resolve("demo-password")).doesNotExist();
  }

  private static List<String> all(Supplier<RequestSpecification> user, String list, String field) {
    var values = new ArrayList<String>();
    String cursor = null;
    do {
      var request = user.get().queryParam("limit", 1000);
      var page =
          (cursor == null ? request : request.queryParam("cursor", cursor))
              .get("/api/v1/sites/demo/" + list)
              .then()
              .statusCode(200)
              .extract()
              .jsonPath();
      values.addAll(page.getList("items." + field, String.class));
      cursor = page.getString("next");
    } while (cursor != null);
    return values;
  }
}
