package dev.forktrail.service.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.service.api.Problem;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.credential.PasswordCredential;
import io.quarkus.security.credential.TokenCredential;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.security.identity.request.UsernamePasswordAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.quarkus.vertx.http.runtime.security.HttpSecurityUtils;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Signs in every request under /api, by HTTP Basic or a bearer token. It runs before the form's
 * mechanism and never falls through to it, so another site's page cannot ride on the cookie.
 */
@Singleton
class ApiAuthentication implements HttpAuthenticationMechanism {
  private static final String CHALLENGE = "Basic realm=\"Forktrail\", charset=\"UTF-8\", Bearer";

  /** For a phone that has no token yet, or a revoked one. */
  private static final Set<String> OPEN_PATHS =
      Set.of("/api/v1/enrolments", "/api/v1/enrolments/authority");

  @Override
  public Uni<SecurityIdentity> authenticate(
      RoutingContext http, IdentityProviderManager identities) {
    if (!isApi(http)) {
      return Uni.createFrom().nullItem();
    }
    if (OPEN_PATHS.contains(http.normalizedPath())) {
      return Uni.createFrom().item(QuarkusSecurityIdentity.builder().setAnonymous(true).build());
    }
    return credentials(Objects.requireNonNullElse(http.request().getHeader("Authorization"), ""))
        .map(
            request ->
                identities.authenticate(
                    HttpSecurityUtils.setRoutingContextAttribute(request, http)))
        .orElseGet(() -> Uni.createFrom().failure(new AuthenticationFailedException()));
  }

  private static Optional<AuthenticationRequest> credentials(String header) {
    String[] parts = header.strip().split(" +", 2);
    if (parts.length == 2 && parts[0].equalsIgnoreCase("Bearer")) {
      return Optional.of(new TokenAuthenticationRequest(new TokenCredential(parts[1], "bearer")));
    }
    return parts.length == 2 && parts[0].equalsIgnoreCase("Basic")
        ? basic(parts[1])
        : Optional.empty();
  }

  private static Optional<AuthenticationRequest> basic(String encoded) {
    try {
      String[] pair = new String(Base64.getDecoder().decode(encoded), UTF_8).split(":", 2);
      return pair.length < 2
          ? Optional.empty()
          : Optional.of(
              new UsernamePasswordAuthenticationRequest(
                  pair[0], new PasswordCredential(pair[1].toCharArray())));
    } catch (IllegalArgumentException notBase64) {
      return Optional.empty();
    }
  }

  @Override
  public Uni<Boolean> sendChallenge(RoutingContext http) {
    if (!isApi(http)) {
      return Uni.createFrom().item(false);
    }
    Duration wait = http.get(Identities.THROTTLED);
    if (wait != null && !http.response().ended()) {
      Problem.of(429, "Too many wrong passwords for this user name; try again later")
          .send(http.response().putHeader("Retry-After", Long.toString(wait.toSeconds() + 1)));
    } else if (!http.response().ended()) {
      Problem.of(401, "Send a valid user name and password by HTTP Basic, or a valid bearer token")
          .send(http.response().putHeader("WWW-Authenticate", CHALLENGE));
    }
    return Uni.createFrom().item(true);
  }

  @Override
  public Uni<ChallengeData> getChallenge(RoutingContext http) {
    return isApi(http)
        ? Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", CHALLENGE))
        : Uni.createFrom().nullItem();
  }

  @Override
  public Set<Class<? extends AuthenticationRequest>> getCredentialTypes() {
    return Set.of(TokenAuthenticationRequest.class, UsernamePasswordAuthenticationRequest.class);
  }

  @Override
  public int getPriority() {
    return Integer.MAX_VALUE;
  }

  private static boolean isApi(RoutingContext http) {
    String path = http.normalizedPath();
    return path.startsWith("/api") && (path.length() == 4 || "/;".indexOf(path.charAt(4)) >= 0);
  }
}
