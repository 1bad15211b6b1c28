package dev.forktrail.app.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;

import dev.forktrail.app.stock.Depot;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.restassured.response.ValidatableResponse;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** What the tables of RouteAccessIT and PageAccessIT cannot say about users with some sites. */
class SiteLimitIT {
  private final ServerProcess server = SharedServer.get();
  private final SmallSite own = SmallSite.on(server);
  private final SmallSite other = SmallSite.on(server);
  private final String user = PlainBrowser.newUser("ADMIN", own.id());
  private final PlainBrowser api = new PlainBrowser().withBasic(user, PlainBrowser.PASSWORD);

  @Test
  void listsHoldOnlyTheUsersSites() {
    String ownPallet = Depot.sscc(1);
    String otherPallet = Depot.sscc(2);
    own.admin().body("{\"zone\": \"hall\"}").put("/pallets/" + ownPallet).then().statusCode(201);
    other
        .admin()
        .body("{\"zone\": \"hall\"}")
        .put("/pallets/" + otherPallet)
        .then()
        .statusCode(201);

    for (String list : List.of("v1/sites", "v1/overview", "v1/audit", "epcis/events")) {
      assertThat(api.get("/api/" + list).body())
          .as(list)
          .contains(own.id())
          .doesNotContain(other.id(), "user.added");
    }
    assertThat(api.get("/api/v1/audit?site=" + other.id()).statusCode()).isEqualTo(403);
    PlainBrowser browser = PlainBrowser.of(user);
    assertThat(browser.openView("admin", "tab=audit"))
        .contains("pallet.saved", ownPallet)
        .doesNotContain(otherPallet, "user.added");
    assertThat(browser.openView("admin", "tab=users"))
        .contains("Issue token")
        .doesNotContain("Add user");
  }

  @Test
  void aLimitedUserCreatesNoSiteAndGetsNoOtherFloorPlan() throws IOException {
    PlainBrowser browser = PlainBrowser.of(user).with("Forktrail-Site", "new-" + own.id());
    String json = "application/json";
    assertThat(api.send("PUT", "/api/v1/sites/new-" + own.id(), json, SmallSite.MODEL).statusCode())
        .isEqualTo(403);
    assertThat(
            browser
                .send("POST", "/site-editor-requests/create", json, SmallSite.MODEL)
                .statusCode())
        .isEqualTo(403);

    var picture = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(31, 17, BufferedImage.TYPE_INT_RGB), "png", picture);
    assertThat(browser.get(upload(other, picture)).statusCode()).isEqualTo(404);
    assertThat(browser.get(upload(own, picture)).statusCode()).isEqualTo(200);
  }

  @Test
  void onlyAChangeOfSitesEndsSignInsAndStreams() throws Exception {
    PlainBrowser browser = PlainBrowser.of(user);
    put(user, Map.of("role", "ADMIN")).statusCode(200).body("sites", contains(own.id()));
    put(user, Map.of("role", "ADMIN", "sites", List.of(own.id(), own.id()))).statusCode(200);
    assertThat(browser.isSignedIn()).isTrue();

    var stream = api.follow(own.path() + "/events/stream");
    assertThat(stream.statusCode()).isEqualTo(200);
    var ended = CompletableFuture.supplyAsync(stream.body()::count);
    put(user, Map.of("role", "ADMIN", "sites", List.of(other.id()))).statusCode(200);
    ended.get(1, TimeUnit.MINUTES);
    assertThat(browser.isSignedIn()).isFalse();
    assertThat(api.get(own.path()).statusCode()).isEqualTo(403);
    assertThat(api.get(other.path()).statusCode()).isEqualTo(200);
    server
        .admin()
        .get("/api/v1/audit?action=user.sites-changed&subject=" + user)
        .then()
        .body("items.detail", contains("Now " + other.id() + "; before " + own.id()));
  }

  @Test
  void aFaultyListIsRefusedWithItsCause() {
    Map<Object, String> faults =
        Map.of(
            List.of(),
            "at least one site",
            List.of(own.id(), "typo"),
            "There is no site 'typo' (at #/sites/1)",
            List.of("*", own.id()),
            "must stand alone",
            Collections.singletonList(null),
            "/sites",
            "*",
            "/sites");
    faults.forEach(
        (sites, cause) ->
            put(user, Map.of("role", "VIEWER", "sites", sites))
                .statusCode(422)
                .body("detail", containsString(cause)));
    assertThat(api.get(own.path() + "/tokens").statusCode()).isEqualTo(200);
    put("new-" + user, Map.of("role", "VIEWER", "password", PlainBrowser.PASSWORD))
        .statusCode(201)
        .body("sites", contains("*"));
  }

  /** Other tests have left admins on the shared server, and no longer need them. */
  @Test
  void theLastAdminOfAllSitesStaysOne() {
    server
        .database()
        .query(
            "delete from account where role = 'ADMIN' and sites = '{*}' and username <> 'admin'");
    for (var change :
        List.of(Map.of("role", "ADMIN", "sites", List.of(own.id())), Map.of("role", "VIEWER"))) {
      put("admin", change).statusCode(409).body("detail", containsString("only admin"));
    }
    server.admin().delete("/api/v1/users/admin").then().statusCode(409);
  }

  private ValidatableResponse put(String name, Map<String, ?> body) {
    return server.admin().body(body).put("/api/v1/users/" + name).then();
  }

  private static String upload(SmallSite site, ByteArrayOutputStream picture) {
    return "/floor-plans/"
        + site.admin()
            .contentType("image/png")
            .body(picture.toByteArray())
            .post("/plan-images")
            .<String>path("image");
  }
}
