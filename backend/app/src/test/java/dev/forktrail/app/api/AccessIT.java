package dev.forktrail.app.api;

import static dev.forktrail.app.support.SmallSite.SSCC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.greaterThan;

import dev.forktrail.app.support.Jar;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessIT {
  private final ServerProcess server = SharedServer.get();
  private final SmallSite site = SmallSite.on(server);

  @Test
  void nothingIsServedWithoutValidCredentials() {
    server
        .anonymous()
        .get(site.path())
        .then()
        .statusCode(401)
        .contentType("application/problem+json")
        .header("WWW-Authenticate", containsString("Basic"));
    server
        .anonymous()
        .auth()
        .preemptive()
        .basic("admin", "wrong")
        .get(site.path())
        .then()
        .statusCode(401);
    server
        .anonymous()
        .auth()
        .preemptive()
        .basic("nobody", "wrong")
        .get(site.path())
        .then()
        .statusCode(401);
    site.bearing("ft_unknown").get().then().statusCode(401);
  }

  @Test
  void afterTenWrongPasswordsEvenTheRightOneMustWait() {
    String name = "guessed-" + site.id();
    server
        .admin()
        .body(Map.of("role", "VIEWER", "password", "the right one"))
        .put("/api/v1/users/" + name)
        .then()
        .statusCode(201);
    for (int i = 0; i < 10; i++) {
      server
          .anonymous()
          .auth()
          .preemptive()
          .basic(name, "guess " + i)
          .get(site.path())
          .then()
          .statusCode(401);
    }

    server
        .anonymous()
        .auth()
        .preemptive()
        .basic(name, "the right one")
        .get(site.path())
        .then()
        .statusCode(429)
        .header("Retry-After", Integer::parseInt, greaterThan(60));
    var form =
        server
            .anonymous()
            .contentType("application/x-www-form-urlencoded")
            .redirects()
            .follow(false)
            .formParams("j_username", name, "j_password", "the right one")
            .post("/j_security_check");
    assertThat(form.header("Location")).endsWith("/login?error=locked");
    site.admin().get().then().statusCode(200);
  }

  @Test
  void aPasswordIsResetFromTheCommandLineWhileTheServerRuns() {
    String name = "forgetful-" + site.id();
    server
        .admin()
        .body(Map.of("role", "VIEWER", "password", "the old one"))
        .put("/api/v1/users/" + name)
        .then()
        .statusCode(201);
    server
        .anonymous()
        .auth()
        .preemptive()
        .basic(name, "the old one")
        .get(site.path())
        .then()
        .statusCode(200);
    String data = server.dataFolder().toString();

    String fresh = Jar.run("reset-password", name, "--data", data).out().strip();

    server
        .anonymous()
        .auth()
        .preemptive()
        .basic(name, fresh)
        .get(site.path())
        .then()
        .statusCode(200);
    server
        .anonymous()
        .auth()
        .preemptive()
        .basic(name, "the old one")
        .get(site.path())
        .then()
        .statusCode(401);
    assertThat(Jar.run("reset-password", "nobody", "--data", data).failureLine())
        .contains("no user 'nobody'");
    assertThat(Jar.run("reset-password", name, "--data", data + "/none").failureLine())
        .contains("no database in");
  }

  @Test
  void theApiDoesNotTakeTheDashboardsCookie() {
    String cookie =
        server
            .anonymous()
            .contentType("application/x-www-form-urlencoded")
            .redirects()
            .follow(false)
            .formParams("j_username", "admin", "j_password", ServerProcess.ADMIN_PASSWORD)
            .post("/j_security_check")
            .cookie("forktrail-session");
    assertThat(cookie).isNotBlank();
    server.anonymous().cookie("forktrail-session", cookie).get(site.path()).then().statusCode(401);
  }

  @ParameterizedTest
  @CsvSource({
    "viewer, 403, 403, 403",
    "operator, 201, 403, 403",
    "technician, 201, 200, 403",
    "admin, 201, 200, 200"
  })
  void eachRoleHasItsLimits(String role, int writePallet, int writeSite, int listTokens) {
    site.as(role).get("/pallets").then().statusCode(200);
    site.as(role).body("{}").put("/pallets/" + SSCC).then().statusCode(writePallet);
    site.as(role).body(SmallSite.MODEL).put().then().statusCode(writeSite);
    site.as(role).get("/tokens").then().statusCode(listTokens);
  }

  @Test
  void aTokenIsBoundToItsSiteAndPurpose() {
    String wms = site.integrationToken();
    site.bearing(wms).body("{}").put("/pallets/" + SSCC).then().statusCode(201);
    site.bearing(wms)
        .basePath("")
        .get("/api/v1/sites")
        .then()
        .body("items.id", contains(site.id()));
    site.bearing(wms).body(SmallSite.MODEL).put().then().statusCode(403);
    site.bearing(wms)
        .body(SmallSite.upload(0, 5, 5))
        .post("/forklifts/FL1/batches")
        .then()
        .statusCode(403);
    SmallSite.on(server).bearing(wms).get("/pallets").then().statusCode(403);

    String phone = site.phoneToken("FL1");
    site.bearing(phone).get("/pallets").then().statusCode(403);
    site.bearing(phone)
        .body(SmallSite.upload(0, 5, 5))
        .post("/forklifts/FL2/batches")
        .then()
        .statusCode(403);
  }

  @Test
  void aTokenIsStoredHashedAndEndsWhenRevoked() {
    String token = site.integrationToken();
    site.bearing(token).get("/pallets").then().statusCode(200);
    assertThat(server.database().query("select token::text from token"))
        .isNotEmpty()
        .noneMatch(row -> row.contains(token));
    String id = site.admin().get("/tokens").path("items[0].id");
    site.admin().delete("/tokens/" + id).then().statusCode(204);
    site.bearing(token).get("/pallets").then().statusCode(401);
    assertThat(
            server
                .database()
                .query(
                    "select actor || ' ' || action from audit_log where action like 'token%' and site = '"
                        + site.id()
                        + "' order by id"))
        .containsExactly("admin token.issued", "admin token.revoked");
  }

  @Test
  void aTokenThatAnotherServerRevokedEndsHereToo() {
    String token = site.integrationToken();
    site.bearing(token).get("/pallets").then().statusCode(200);
    server.database().query("delete from token where site = '" + site.id() + "' returning id");
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> site.bearing(token).get("/pallets").statusCode() == 401);
  }
}
