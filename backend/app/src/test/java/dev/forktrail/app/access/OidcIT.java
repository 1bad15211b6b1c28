package dev.forktrail.app.access;

import static dev.forktrail.app.access.MockProvider.KEY;
import static dev.forktrail.app.access.MockProvider.signed;
import static dev.forktrail.app.access.PlainBrowser.location;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import java.io.IOException;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OidcIT {
  private static final String INVALID = "/login?error=INVALID";

  private final ServerProcess server = SharedServer.get();
  private final MockProvider provider;
  private final PlainBrowser browser = new PlainBrowser();
  private final String subject = UUID.randomUUID().toString();
  private final String name = "ada-" + subject;

  OidcIT() throws IOException {
    provider = new MockProvider();
  }

  @AfterEach
  void stopProvider() {
    provider.close();
  }

  @Test
  void aPersonGetsTheRoleOfTheirClaimAndReturnsToTheirPage() {
    String link =
        PlainBrowser.find(
            "href=\"(/login/oidc[^\"]*)",
            browser.get(location(browser.get("/health?site=a.b"))).body());
    String callback =
        provider.authorize(location(browser.get(link)), token("forktrail-technician"));

    assertThat(location(browser.get(callback))).isEqualTo("/health?site=a.b");
    assertThat(browser.openView("health", "site=none"))
        .contains(name)
        .doesNotContain("Page not available", "Change password");
    assertThat(browser.openView("admin", "site=none")).contains("Page not available");
    assertThat(new PlainBrowser().signIn(name, "")).isEqualTo("/login?error=wrong");
    server
        .admin()
        .body(Map.of("role", "ADMIN", "password", "a local password"))
        .put("/api/v1/users/" + name)
        .then()
        .statusCode(409);
  }

  @Test
  void aChangedOrLostRoleEndsThePersonsOtherSignIns() {
    var second = new PlainBrowser();
    assertThat(signIn(browser, token("forktrail-admin"))).isEqualTo("/");
    assertThat(signIn(second, token("forktrail-viewer"))).isEqualTo("/");
    assertThat(browser.isSignedIn()).isFalse();
    assertThat(second.isSignedIn()).isTrue();

    assertThat(signIn(browser, token("accounting"))).isEqualTo("/login?error=NO_ROLE");
    assertThat(second.isSignedIn()).isFalse();
  }

  @Test
  void theSitesClaimIsReadAtEachSignIn() {
    String own = SmallSite.on(server).id();
    String other = SmallSite.on(server).id();
    var second = new PlainBrowser();
    signIn(
        browser,
        claims -> signed(person(claims, "forktrail-admin").claim("sites", List.of(own)), KEY));
    assertThat(browser.openView("sites", "")).contains(own).doesNotContain(other);

    signIn(second, claims -> signed(person(claims, "forktrail-admin").claim("sites", null), KEY));
    assertThat(browser.isSignedIn()).isFalse();
    for (String view : List.of("", "admin", "site-editor")) {
      assertThat(second.openView(view, "")).contains("No site for you yet").doesNotContain(own);
    }
    assertThat(
            server
                .admin()
                .get("/api/v1/audit?action=user.sites-changed&subject=" + name)
                .asString())
        .contains("Now no site; before " + own, "identity provider");
  }

  @Test
  void aNameTakesOverNoAccount() {
    assertThat(signIn(new PlainBrowser(), token("forktrail-viewer"))).isEqualTo("/");
    for (String taken : List.of("admin", "Admin", name)) {
      assertThat(
              signIn(
                  browser,
                  claims ->
                      signed(
                          person(claims, "forktrail-admin")
                              .subject("another")
                              .claim("preferred_username", taken),
                          KEY)))
          .isEqualTo("/login?error=NAME_TAKEN");
    }
    assertThat(browser.isSignedIn()).isFalse();
  }

  @Test
  void anUnsoundTokenIsRefused() {
    Date past = Date.from(Instant.now().minusSeconds(3600));
    Map<String, Function<JWTClaimsSet.Builder, String>> unsound =
        Map.of(
            "another key", claims -> signed(claims, MockProvider.newKey()),
            "no signature", claims -> new PlainJWT(claims.build()).serialize(),
            "another issuer", claims -> signed(claims.issuer("https://other.example"), KEY),
            "another audience", claims -> signed(claims.audience("other"), KEY),
            "expired", claims -> signed(claims.expirationTime(past), KEY),
            "another nonce", claims -> signed(claims.claim("nonce", "other"), KEY),
            "no nonce", claims -> signed(claims.claim("nonce", null), KEY),
            "no subject", claims -> signed(claims.subject(null), KEY),
            "no token", claims -> "garbage");
    unsound.forEach(
        (fault, token) ->
            assertThat(signIn(browser, claims -> token.apply(person(claims, "forktrail-admin"))))
                .as(fault)
                .isEqualTo(INVALID));
    assertThat(browser.isSignedIn()).isFalse();
  }

  @Test
  void onlyTheBrowserThatBeganCanFinishAndOnlyOnce() {
    String callback =
        provider.authorize(location(browser.get("/login/oidc")), token("forktrail-viewer"));
    var replay = new PlainBrowser();
    replay.cookies.putAll(browser.cookies);
    var other = new PlainBrowser();
    assertThat(location(other.get(callback))).isEqualTo(INVALID);
    other.get("/login/oidc");
    assertThat(location(other.get(callback))).isEqualTo(INVALID);

    assertThat(location(browser.get(callback))).isEqualTo("/");
    assertThat(location(replay.get(callback))).isEqualTo(INVALID);
  }

  @Test
  void whileTheProviderIsDownTheLocalAdminStillSignsIn() {
    String callback =
        provider.authorize(location(browser.get("/login/oidc")), token("forktrail-viewer"));
    provider.close();

    assertThat(location(browser.get(callback))).isEqualTo("/login?error=UNREACHABLE");
    assertThat(browser.signIn("admin", ServerProcess.ADMIN_PASSWORD)).isEqualTo("/");
    assertThat(server.log()).doesNotContain("client-secret");
  }

  private String signIn(PlainBrowser from, Function<JWTClaimsSet.Builder, String> token) {
    return location(from.get(provider.authorize(location(from.get("/login/oidc")), token)));
  }

  private Function<JWTClaimsSet.Builder, String> token(String role) {
    return claims -> signed(person(claims, role), KEY);
  }

  private JWTClaimsSet.Builder person(JWTClaimsSet.Builder claims, String role) {
    return claims
        .subject(subject)
        .claim("preferred_username", name)
        .claim("roles", List.of("staff", role))
        .claim("sites", "*");
  }
}
