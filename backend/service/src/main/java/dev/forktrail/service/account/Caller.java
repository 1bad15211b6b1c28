package dev.forktrail.service.account;

import dev.forktrail.service.api.Refusal;
import io.quarkus.arc.Arc;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The user or token behind the current request. */
@Singleton
public class Caller {
  static final String NOBODY = "not signed in";

  private final SecurityIdentity identity;

  Caller(SecurityIdentity identity) {
    this.identity = identity;
  }

  public String name() {
    return identity.getPrincipal().getName();
  }

  /** Who to name in the audit log, also outside a request and for a phone that is enrolling. */
  String actor() {
    if (!Arc.container().requestContext().isActive()) {
      return "server";
    }
    return identity.isAnonymous() ? NOBODY : name();
  }

  public AllowedSites sites() {
    Token token = token();
    return token == null
        ? Objects.requireNonNullElse(identity.getAttribute(Identities.SITES), AllowedSites.NONE)
        : new AllowedSites(List.of(token.site()));
  }

  public boolean maySee(String site) {
    return sites().include(site);
  }

  public void requireSite(String site) {
    if (token() != null && !maySee(site)) {
      throw Refusal.forbidden("This token belongs to another site");
    }
    sites().require(site);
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

  /** For a route that only tokens may call. */
  public Token requireToken() {
    return Objects.requireNonNull(token());
  }

  private @Nullable Token token() {
    return identity.getAttribute(Identities.TOKEN);
  }
}
