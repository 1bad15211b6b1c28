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
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Signs in every request under /api and /q, by HTTP Basic or a bearer token. It runs before the
 * cookie's mechanism and never falls through to it.
 */
@Singleton
class ApiAuthentication implements HttpAuthenticationMechanism {
  private static final String CHALLENGE = "Basic realm=\"Forktrail\", charset=\"UTF-8\", Bearer";

  /** For a phone that has no token yet or a revoked one, for probes, and the API's description. */
  private static final Pattern OPEN_PATHS =
      Pattern.compile("/api/v1/enrolments(/authority)?|/q/health(/.*)?|/q/openapi(\\.\\w+)?");

  private final MetricsToken metricsToken;

  ApiAuthentication(MetricsToken metricsToken) {
    this.metricsToken = metricsToken;
  }

  @Override
  public Uni<SecurityIdentity> authenticate(
      RoutingContext http, IdentityProviderManager identities) {
    if (!guards(http)) {
      return Uni.createFrom().nullItem();
    }
    if (OPEN_PATHS.matcher(http.normalizedPath()).matches()) {
      return Uni.createFrom().item(QuarkusSecurityIdentity.builder().setAnonymous(true).build());
    }
    String header = Objects.requireNonNullElse(http.request().getHeader("Authorization"), "");
    Optional<SecurityIdentity> scraper =
        http.normalizedPath().startsWith("/q/metrics")
            ? metricsToken.identify(header)
            : Optional.empty();
    if (scraper.isPresent()) {
      return Uni.createFrom().item(scraper.get());
    }
    return Uni.createFrom()
        .item(() -> credentials(header).orElseThrow(AuthenticationFailedException::new))
        .chain(
            request ->
                identities.authenticate(
                    HttpSecurityUtils.setRoutingContextAttribute(request, http)))
        .onFailure()
        .transform(failure -> Denial.note(http, failure));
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
    if (!guards(http)) {
      return Uni.createFrom().item(false);
    }
    if (!Denial.answers(http) && !http.response().ended()) {
      Problem.of(401, "Send a valid user name and password by HTTP Basic, or a valid bearer token")
          .send(http.response().putHeader("WWW-Authenticate", CHALLENGE));
    }
    return Uni.createFrom().item(true);
  }

  @Override
  public Uni<ChallengeData> getChallenge(RoutingContext http) {
    return guards(http)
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

  static boolean guards(RoutingContext http) {
    String path = http.normalizedPath();
    return isUnder("/api", path) || isUnder("/q", path);
  }

  private static boolean isUnder(String root, String path) {
    return path.startsWith(root)
        && (path.length() == root.length() || "/;".indexOf(path.charAt(root.length())) >= 0);
  }
}
