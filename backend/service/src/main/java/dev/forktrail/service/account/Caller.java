package dev.forktrail.service.account;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** The user or token behind the current request. */
@Singleton
public class Caller {
  private final SecurityIdentity identity;

  Caller(SecurityIdentity identity) {
    this.identity = identity;
  }

  public String name() {
    return identity.getPrincipal().getName();
  }

  public boolean maySee(String site) {
    Token token = token();
    return token == null || token.site().equals(site);
  }

  public boolean isPhoneOf(String forklift) {
    Token token = token();
    return token != null && forklift.equals(token.forklift());
  }

  private @Nullable Token token() {
    return identity.getAttribute(Identities.TOKEN);
  }
}
