package dev.forktrail.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.hamcrest.Matchers.endsWith;
import static org.hamcrest.Matchers.nullValue;

import com.microsoft.playwright.options.AriaRole;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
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
  void aRemovedUserGetsTheSignInPage() {
    String user = "{\"role\": \"VIEWER\", \"password\": \"a-leaver-password\"}";
    server.admin().body(user).put("/api/v1/users/leaver").then().statusCode(201);
    window.signIn(server.baseUri(), "/no-such-page", "leaver", "a-leaver-password");
    assertThat(window.button("Sign out")).isVisible();
    window.page().navigate("about:blank");
    server.admin().delete("/api/v1/users/leaver").then().statusCode(204);

    window.page().navigate(server.baseUri() + "/");
    assertThat(window.button("Sign in")).isVisible();
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/any/page", "/VAADIN/push"})
  void aStrangerIsSentToSignIn(String path) {
    var response = server.anonymous().redirects().follow(false).get(path);
    response.then().statusCode(302).header("Location", endsWith("/login"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/assets/missing", "/q/missing", "/favicon.ico"})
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
