package dev.forktrail.service.account;

import dev.forktrail.service.api.Refusal;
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

  /** Returns the id of the phone's token. */
  public String requirePhoneOf(String forklift) {
    Token token = token();
    if (token == null || !isPhoneOf(forklift)) {
      throw Refusal.forbidden("This token belongs to another forklift's phone");
    }
    return token.id();
  }

  private @Nullable Token token() {
    return identity.getAttribute(Identities.TOKEN);
  }
}
