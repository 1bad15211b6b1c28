package dev.forktrail.app.access;

import static dev.forktrail.app.access.PlainBrowser.PASSWORD;
import static dev.forktrail.app.access.PlainBrowser.location;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.app.support.Jar;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SessionIT {
  private final ServerProcess server = SharedServer.get();
  private final String user = PlainBrowser.newUser("VIEWER");
  private final PlainBrowser browser = PlainBrowser.of(user);

  @Test
  void signingOutMakesACopyOfTheCookieWorthlessAndSparesOtherBrowsers() {
    var copy = new PlainBrowser();
    copy.cookies.putAll(browser.cookies);
    PlainBrowser elsewhere = PlainBrowser.of(user);
    assertThat(copy.isSignedIn()).isTrue();
    assertThat(server.database().query("select sign_in::text from sign_in"))
        .isNotEmpty()
        .noneMatch(row -> row.contains(copy.cookies.get(PlainBrowser.COOKIE)));

    browser.post("/logout", "");

    assertThat(copy.isSignedIn()).isFalse();
    assertThat(elsewhere.isSignedIn()).isTrue();
    assertThat(audit())
        .containsExactly(
            "admin user.added",
            user + " user.signed-in",
            user + " user.signed-in",
            user + " user.signed-out");
  }

  @Test
  void aNewRoleEndsTheSignInButTheSameRoleDoesNot() {
    server
        .admin()
        .body(Map.of("role", "VIEWER"))
        .put("/api/v1/users/" + user)
        .then()
        .statusCode(200);
    assertThat(browser.isSignedIn()).isTrue();
    server
        .admin()
        .body(Map.of("role", "OPERATOR"))
        .put("/api/v1/users/" + user)
        .then()
        .statusCode(200);
    assertThat(browser.isSignedIn()).isFalse();
    assertThat(audit()).endsWith("admin user.role-changed");
  }

  @Test
  void usersChangeTheirOwnPasswordByTheApi() {
    assertThat(change("not the current one", "a new password").body()).contains("/currentPassword");
    assertThat(change(PASSWORD, "short").body()).contains("8 to 256");
    assertThat(browser.isSignedIn()).isTrue();

    assertThat(change(PASSWORD, "a new password").statusCode()).isEqualTo(204);

    assertThat(browser.isSignedIn()).isFalse();
    assertThat(audit()).endsWith(user + " user.password-changed");
    assertThat(change(PASSWORD, "a third password").statusCode()).isEqualTo(401);
    assertThat(browser.signIn(user, "a new password")).isEqualTo("/");
    assertThat(server.log() + server.database().query("select audit_log::text from audit_log"))
        .doesNotContain(PASSWORD, "a new password");
  }

  @Test
  void aPasswordChosenOnTheCommandLineEndsTheSignIn() throws Exception {
    Process command =
        Jar.command(
                Map.of(),
                List.of(
                    "reset-password", user, "--stdin", "--data", server.dataFolder().toString()))
            .redirectErrorStream(true)
            .start();
    try (OutputStream input = command.getOutputStream()) {
      input.write("\uFEFFa chôsen one\r\n".getBytes(UTF_8));
    }
    assertThat(command.getInputStream()).hasContent("The password is changed.");

    assertThat(browser.isSignedIn()).isFalse();
    assertThat(audit()).endsWith("command line user.password-changed");
    assertThat(browser.signIn(user, "a chôsen one")).isEqualTo("/");
  }

  @Test
  void onlyUseKeepsASignInFromEndingAsIdle() {
    age("active", "100 minutes");
    browser.post("/activity", "");
    age("active", "100 minutes");
    assertThat(browser.isSignedIn()).isTrue();
    age("active", "21 minutes");
    browser.post("/activity", "");
    assertThat(browser.isSignedIn()).isFalse();
  }

  @Test
  void aSignInEndsAfterTwelveHoursHoweverBusy() {
    age("started", "11 hours");
    assertThat(browser.isSignedIn()).isTrue();
    age("started", "61 minutes");
    assertThat(browser.isSignedIn()).isFalse();
  }

  @Test
  void aViewersWallScreenOutlastsNightsAndWeekendsForNinetyDays() {
    assertThat(browser.post("/activity?wall", "").headers().firstValue("Set-Cookie").orElseThrow())
        .contains("Max-Age=7776000");
    age("active", "4 days");
    age("started", "89 days");
    assertThat(browser.isSignedIn()).isTrue();
    age("started", "2 days");
    assertThat(browser.isSignedIn()).isFalse();
  }

  @Test
  void aWallScreenOfAHigherRoleEndsLikeAnyOtherSignIn() {
    server
        .admin()
        .body(Map.of("role", "OPERATOR"))
        .put("/api/v1/users/" + user)
        .then()
        .statusCode(200);
    browser.signIn(user, PASSWORD);
    browser.post("/activity?wall", "");
    assertThat(browser.isSignedIn()).isTrue();
    age("started", "13 hours");
    assertThat(browser.isSignedIn()).isFalse();
  }

  @Test
  void behindATrustedProxyAGuesserLocksOutOnlyTheirOwnAddress() {
    var guesser = new PlainBrowser();
    for (int i = 0; i < 10; i++) {
      guesser.with("X-Forwarded-For", "198.51.100." + i + ", 203.0.113.5");
      assertThat(guesser.signIn(user, "guess " + i)).isEqualTo("/login?error=wrong");
    }
    assertThat(guesser.signIn(user, PASSWORD)).isEqualTo("/login?error=locked");
    assertThat(audit()).endsWith("not signed in user.locked-out");
    assertThat(browser.with("X-Forwarded-For", "203.0.113.6").signIn(user, PASSWORD))
        .isEqualTo("/");
  }

  @Test
  void signingInReturnsToTheAddressThatWasAskedFor() {
    var stranger = new PlainBrowser();
    String address = "/pallets?q=a%20b&layers=x,y;z";
    String action =
        PlainBrowser.find(
            "action=\"([^\"]+)", stranger.get(location(stranger.get(address))).body());
    assertThat(
            location(
                stranger.post(
                    action,
                    "j_username=" + user + "&j_password=" + URLEncoder.encode(PASSWORD, UTF_8))))
        .isEqualTo(address);
  }

  private HttpResponse<String> change(String current, String chosen) {
    String body =
        "{\"currentPassword\": \"%s\", \"newPassword\": \"%s\"}".formatted(current, chosen);
    return new PlainBrowser()
        .withBasic(user, PASSWORD)
        .send("PUT", "/api/v1/account/password", "application/json", body);
  }

  private void age(String column, String by) {
    server
        .database()
        .query(
            "update sign_in set %1$s = %1$s - interval '%2$s' where username = '%3$s' returning 1"
                .formatted(column, by, user));
  }

  private List<String> audit() {
    return server
        .database()
        .query(
            "select actor || ' ' || action from audit_log where subject = '"
                + user
                + "' order by id");
  }
}
