package dev.forktrail.service.account;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.security.identity.request.TrustedAuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.quarkus.vertx.http.runtime.security.HttpSecurityUtils;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Signs in the dashboard's requests by their cookie, and sends strangers to the sign-in page. */
@Singleton
class CookieAuthentication implements HttpAuthenticationMechanism {
  /** These must work with an ended sign-in, and without the database. */
  private static final Pattern OPEN_PATHS =
      Pattern.compile(
          "/(assets/.*|login(/.*)?|logout|activity|j_security_check|favicon\\.ico|forktrail\\.apk)");

  @Override
  public Uni<SecurityIdentity> authenticate(
      RoutingContext http, IdentityProviderManager identities) {
    io.vertx.core.http.Cookie cookie = http.request().getCookie(SignIns.COOKIE);
    if (cookie == null || OPEN_PATHS.matcher(http.normalizedPath()).matches()) {
      return Uni.createFrom().nullItem();
    }
    var request = new TrustedAuthenticationRequest(cookie.getValue());
    return identities
        .authenticate(HttpSecurityUtils.setRoutingContextAttribute(request, http))
        .onFailure()
        .transform(failure -> Denial.note(http, failure));
  }

  @Override
  public Uni<Boolean> sendChallenge(RoutingContext http) {
    return Denial.answers(http)
        ? Uni.createFrom().item(true)
        : HttpAuthenticationMechanism.super.sendChallenge(http);
  }

  @Override
  public Uni<ChallengeData> getChallenge(RoutingContext http) {
    HttpServerRequest request = http.request();
    String query = Objects.requireNonNullElse(request.query(), "");
    // Vaadin reloads an open page on 401, or on 403 to a heartbeat. It would take the sign-in page
    // for a good heartbeat.
    if (query.startsWith("v-r=")) {
      int status = query.startsWith("v-r=heartbeat") ? 403 : 401;
      return Uni.createFrom().item(new ChallengeData(status, "Cache-Control", "no-store"));
    }
    var back = ReturnAddress.of(request.method().equals(HttpMethod.GET) ? request.uri() : null);
    return Uni.createFrom().item(new ChallengeData(302, "Location", back.carriedBy("/login")));
  }

  @Override
  public Set<Class<? extends AuthenticationRequest>> getCredentialTypes() {
    return Set.of(TrustedAuthenticationRequest.class);
  }
}
