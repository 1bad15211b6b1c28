package dev.forktrail.service.account;

import io.quarkus.runtime.Startup;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Prometheus's token. It is a setting, so that metrics can be read while the database is away. */
@Startup
@Singleton
class MetricsToken {
  private static final String VARIABLE = "FORKTRAIL_METRICS_TOKEN";
  private static final int MIN_LENGTH = 20;

  private final String token = System.getenv().getOrDefault(VARIABLE, "").strip();

  MetricsToken() {
    if (!token.isEmpty() && token.length() < MIN_LENGTH) {
      throw new IllegalArgumentException(
          VARIABLE + " must have at least " + MIN_LENGTH + " characters");
    }
  }

  Optional<SecurityIdentity> identify(String authorization) {
    return !token.isEmpty() && Secrets.same("Bearer " + token, authorization)
        ? Optional.of(
            QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal("metrics token"))
                .addRole("metrics")
                .build())
        : Optional.empty();
  }
}
