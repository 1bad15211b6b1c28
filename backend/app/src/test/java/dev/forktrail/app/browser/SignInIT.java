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
import org.junit.jupiter.params.provider.ValueSource;

class SignInIT {
  @RegisterExtension final BrowserWindow window = new BrowserWindow();
  private final ServerProcess server = SharedServer.get();

  @Test
  void aWrongPasswordIsExplainedAndOpensNothing() {
    window.signIn(server.baseUri(), "/", "admin", "not-the-password");
    assertThat(window.page().getByRole(AriaRole.ALERT))
        .hasText("The user name or the password is wrong.");

    window.page().navigate(server.baseUri() + "/");
    assertThat(window.page()).hasURL(server.baseUri() + "/login");
  }

  @Test
  void signingInReturnsToTheLinkAndSigningOutClosesIt() {
    window.signInAsAdmin(server, "/no-such-page");
    assertThat(window.page().getByText("Page not available")).isVisible();

    window.button("Sign out").click();
    assertThat(window.button("Sign in")).isVisible();
    window.page().navigate(server.baseUri() + "/");
    assertThat(window.page()).hasURL(server.baseUri() + "/login");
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
  @ValueSource(strings = {"init", "uidl", "heartbeat"})
  void anOpenPageLearnsThatItsSignInHasEnded(String request) {
    server.anonymous().queryParam("v-r", request).post("/").then().statusCode(401);
  }
}
