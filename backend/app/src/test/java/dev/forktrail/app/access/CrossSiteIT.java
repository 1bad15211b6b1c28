package dev.forktrail.app.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a browser is told, and what another origin's page can make it do. */
class CrossSiteIT {
  private final ServerProcess server = SharedServer.get();
  private final String user = PlainBrowser.newUser("ADMIN");

  @ParameterizedTest
  @CsvSource({
    "Origin, http://other.example",
    "Origin, http://127.0.0.1:1",
    "Origin, null",
    "Sec-Fetch-Site, cross-site",
    "Sec-Fetch-Site, same-site"
  })
  void anotherOriginChangesNothing(String header, String value) {
    PlainBrowser browser =
        PlainBrowser.of(user).withBasic(user, PlainBrowser.PASSWORD).with(header, value);
    for (String path :
        List.of(
            "/j_security_check",
            "/logout",
            "/password",
            "/?v-r=uidl",
            "/api/v1/sites/any/imports/pallets")) {
      HttpResponse<String> answer = browser.post(path, "a=b");
      assertThat(answer.statusCode()).as(path).isEqualTo(403);
      assertThat(answer.body()).as(path).contains("another origin");
    }
    assertThat(browser.isSignedIn()).isTrue();
  }

  @Test
  void ourOwnOriginPassesAlsoThroughAProxy() {
    var direct = new PlainBrowser().with("Origin", server.baseUri().toString());
    var proxied =
        new PlainBrowser()
            .with("Origin", "https://wms.example")
            .with("X-Forwarded-Host", "wms.example");
    assertThat(List.of(direct, proxied))
        .allMatch(browser -> browser.signIn(user, PlainBrowser.PASSWORD).equals("/"));
  }

  @Test
  void thePushSocketNeedsASignInAndOurOwnOrigin() {
    String cookie =
        PlainBrowser.COOKIE + "=" + PlainBrowser.of(user).cookies.get(PlainBrowser.COOKIE);
    assertThat(refusalOfSocket(cookie, "http://other.example")).isEqualTo(403);
    assertThat(refusalOfSocket("none=none", server.baseUri().toString())).isEqualTo(401);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/login", "/", "/api/v1/sites", "/api/v1/unknown", "/q/health/live"})
  void everyAnswerRestrainsTheBrowser(String path) {
    for (PlainBrowser browser :
        List.of(new PlainBrowser(), PlainBrowser.of(user).withBasic(user, PlainBrowser.PASSWORD))) {
      var headers = browser.get(path).headers();
      assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
          .contains("frame-ancestors 'none'");
      assertThat(headers.firstValue("Cache-Control").orElseThrow()).contains("no-store");
      assertThat(headers.allValues("Referrer-Policy")).containsExactly("same-origin");
      assertThat(headers.allValues("X-Content-Type-Options")).containsExactly("nosniff");
      assertThat(headers.firstValue("Permissions-Policy").orElseThrow()).contains("camera=()");
      assertThat(headers.allValues("Strict-Transport-Security")).isEmpty();
    }
  }

  @Test
  void overHttpsEveryCookieIsSecureAndTheBrowserMustKeepToIt() {
    var browser = new PlainBrowser().with("X-Forwarded-Proto", "https");
    String form =
        "j_username=" + user + "&j_password=" + URLEncoder.encode(PlainBrowser.PASSWORD, UTF_8);
    for (var answer : List.of(browser.post("/j_security_check", form), browser.get("/"))) {
      assertThat(answer.headers().allValues("Set-Cookie"))
          .isNotEmpty()
          .allMatch(cookie -> cookie.endsWith("; HttpOnly; SameSite=Lax; Secure"));
      assertThat(answer.headers().allValues("Strict-Transport-Security"))
          .containsExactly("max-age=31536000");
    }
  }

  private int refusalOfSocket(String cookie, String origin) {
    URI push = URI.create("ws://" + server.baseUri().getAuthority() + "/VAADIN/push?v-r=push");
    try {
      HttpClient.newHttpClient()
          .newWebSocketBuilder()
          .header("Cookie", cookie)
          .header("Origin", origin)
          .buildAsync(push, new WebSocket.Listener() {})
          .join()
          .abort();
      return 101;
    } catch (CompletionException refused) {
      return ((WebSocketHandshakeException) refused.getCause()).getResponse().statusCode();
    }
  }
}
