package dev.forktrail.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.startsWith;

import com.microsoft.playwright.options.AriaRole;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignInIT {
  @RegisterExtension final BrowserWindow window = new BrowserWindow();
  private final ServerProcess server = SharedServer.get();

  @Test
  void aWrongPasswordIsExplainedAndOpensNothing() {
    window.signIn(server.baseUri(), "/", "admin", "not-the-password");
    assertThat(window.page().getByRole(AriaRole.ALERT))
        .containsText("The user name or the password is wrong.");

    window.page().navigate(server.baseUri() + "/");
    assertThat(window.page()).hasURL(server.baseUri() + "/login");
  }

  @Test
  void signingInReturnsToTheLinkAndSigningOutClosesIt() {
    window.signInAsAdmin(server, "/no-such-page");
    assertThat(window.page().getByText("Page not available")).isVisible();

    // The closing page's last requests may arrive after its sign-in has ended.
    window.expectError(".*status of 40[13].*v-r=.*");
    window.button("Sign out").click();
    assertThat(window.button("Sign in")).isVisible();
    window.page().navigate(server.baseUri() + "/");
    assertThat(window.page()).hasURL(server.baseUri() + "/login");
  }

  @Test
  void aRemovedUsersOpenPageTurnsToTheSignInPageByItself() {
    String user = "{\"role\": \"VIEWER\", \"password\": \"a-leaver-password\"}";
    server.admin().body(user).put("/api/v1/users/leaver").then().statusCode(201);
    // Without heartbeats, only the server can tell the page.
    window.page().route(Pattern.compile("v-r=heartbeat"), request -> {});
    window.signIn(server.baseUri(), "/no-such-page", "leaver", "a-leaver-password");
    assertThat(window.page().locator("forktrail-connection[beat]")).isAttached();

    window.expectError("(?s).*(status of 40[13]|WebSocket).*");
    server.admin().delete("/api/v1/users/leaver").then().statusCode(204);

    assertThat(window.page()).hasURL(server.baseUri() + "/login?next=%2Fno-such-page");
  }

  @Test
  void aUserChangesTheirPasswordAndSignsInWithIt() {
    String user = "{\"role\": \"VIEWER\", \"password\": \"the first one\"}";
    server.admin().body(user).put("/api/v1/users/changer").then().statusCode(201);
    window.signIn(server.baseUri(), "/no-such-page", "changer", "the first one");
    window.page().getByTitle("Change password").click();

    changePassword("not the first one", "the sécond one");
    assertThat(window.page().getByRole(AriaRole.ALERT)).hasText("The current password is wrong.");
    window.assertAccessible();
    changePassword("the first one", "the sécond one");
    assertThat(window.page().getByRole(AriaRole.STATUS)).containsText("Your password is changed.");
    window.assertAccessible();

    window.signIn(server.baseUri(), "/password", "changer", "the sécond one");
    assertThat(window.button("Change password")).isVisible();
  }

  private void changePassword(String current, String chosen) {
    window.page().locator("#current").fill(current);
    window.page().locator("#chosen").fill(chosen);
    window.page().locator("#repeated").fill(chosen);
    window.button("Change password").click();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/any/page", "/VAADIN/push"})
  void aStrangerIsSentToSignIn(String path) {
    var response = server.anonymous().redirects().follow(false).get(path);
    response.then().statusCode(302).header("Location", startsWith("/login"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/assets/missing", "/q/health/missing", "/favicon.ico"})
  void anOpenPrefixDoesNotLeadIntoTheDashboard(String path) {
    server.anonymous().get(path).then().statusCode(404).header("Set-Cookie", nullValue());
  }

  @ParameterizedTest
  @CsvSource({"init, 401", "uidl, 401", "heartbeat, 403"})
  void anOpenPageLearnsThatItsSignInHasEnded(String request, int status) {
    server
        .anonymous()
        .queryParam("v-r", request)
        .post("/")
        .then()
        .statusCode(status)
        .header("Set-Cookie", nullValue());
  }
}
