package dev.forktrail.service.account;

import dev.forktrail.service.guard.Clients;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.security.identity.request.TrustedAuthenticationRequest;
import io.quarkus.security.identity.request.UsernamePasswordAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpSecurityUtils;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.security.Principal;
import java.util.Optional;

/** Turns each kind of credential into an identity with roles. */
final class Identities {
  static final String TOKEN = "forktrail.token";
  static final String SITES = "forktrail.sites";
  static final String STAMP = "forktrail.stamp";

  private Identities() {}

  private static SecurityIdentity ofProof(Proof proof) {
    return ofUser(new QuarkusPrincipal(proof.user().username()), proof.user())
        .addAttribute(STAMP, proof.stamp())
        .build();
  }

  private static QuarkusSecurityIdentity.Builder ofUser(Principal principal, User user) {
    return QuarkusSecurityIdentity.builder()
        .setPrincipal(principal)
        .addRoles(user.grants())
        .addAttribute(SITES, user.sites());
  }

  private static SecurityIdentity ofToken(Optional<Token> found) {
    Token token = found.orElseThrow(AuthenticationFailedException::new);
    String role =
        switch (token.purpose()) {
          case PHONE -> Roles.PHONE;
          case INTEGRATION -> Roles.INTEGRATION;
          case EDGE -> Roles.EDGE;
        };
    return QuarkusSecurityIdentity.builder()
        .setPrincipal(new QuarkusPrincipal("token " + token.name()))
        .addRole(role)
        .addAttribute(TOKEN, token)
        .build();
  }

  /** HTTP Basic. */
  @Singleton
  static class ByPassword implements IdentityProvider<UsernamePasswordAuthenticationRequest> {
    private final PasswordCheck passwords;
    private final Clients clients;

    ByPassword(PasswordCheck passwords, Clients clients) {
      this.passwords = passwords;
      this.clients = clients;
    }

    @Override
    public Class<UsernamePasswordAuthenticationRequest> getRequestType() {
      return UsernamePasswordAuthenticationRequest.class;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(
        UsernamePasswordAuthenticationRequest request, AuthenticationRequestContext context) {
      String address =
          clients.address(HttpSecurityUtils.getRoutingContextAttribute(request).request());
      String password = new String(request.getPassword().getPassword());
      return context.runBlocking(
          () ->
              passwords
                  .check(request.getUsername(), password, address)
                  .map(Identities::ofProof)
                  .orElseThrow(AuthenticationFailedException::new));
    }
  }

  /** The dashboard's cookie, whose secret stands in the request's principal. */
  @Singleton
  static class ByCookie implements IdentityProvider<TrustedAuthenticationRequest> {
    private final SignIns signIns;

    ByCookie(SignIns signIns) {
      this.signIns = signIns;
    }

    @Override
    public Class<TrustedAuthenticationRequest> getRequestType() {
      return TrustedAuthenticationRequest.class;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(
        TrustedAuthenticationRequest request, AuthenticationRequestContext context) {
      return context.runBlocking(
          () ->
              signIns
                  .find(request.getPrincipal())
                  .map(signIn -> ofUser(signIn, signIn.user()).build())
                  .orElseThrow(AuthenticationFailedException::new));
    }
  }

  /** A bearer token. */
  @Singleton
  static class ByToken implements IdentityProvider<TokenAuthenticationRequest> {
    private final KnownTokens tokens;

    ByToken(KnownTokens tokens) {
      this.tokens = tokens;
    }

    @Override
    public Class<TokenAuthenticationRequest> getRequestType() {
      return TokenAuthenticationRequest.class;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(
        TokenAuthenticationRequest request, AuthenticationRequestContext context) {
      String secret = request.getToken().getToken();
      Optional<Token> known = tokens.known(secret);
      return known.isPresent()
          ? Uni.createFrom().item(ofToken(known))
          : context.runBlocking(() -> ofToken(tokens.lookUp(secret)));
    }
  }
}
