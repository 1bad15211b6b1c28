package dev.forktrail.service.account;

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
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;

/** Turns each kind of credential into an identity with roles. */
final class Identities {
  static final String TOKEN = "forktrail.token";

  /** On a request that was not tried: the Duration until one will be. */
  static final String THROTTLED = "forktrail.throttled";

  private Identities() {}

  private static SecurityIdentity ofUser(Optional<User> found) {
    User user = found.orElseThrow(AuthenticationFailedException::new);
    return QuarkusSecurityIdentity.builder()
        .setPrincipal(new QuarkusPrincipal(user.username()))
        .addRoles(user.role().grants())
        .build();
  }

  private static SecurityIdentity ofToken(Optional<Token> found) {
    Token token = found.orElseThrow(AuthenticationFailedException::new);
    String role =
        switch (token.purpose()) {
          case PHONE -> Roles.PHONE;
          case INTEGRATION -> Roles.INTEGRATION;
        };
    return QuarkusSecurityIdentity.builder()
        .setPrincipal(new QuarkusPrincipal("token " + token.name()))
        .addRole(role)
        .addAttribute(TOKEN, token)
        .build();
  }

  /** HTTP Basic and the sign-in form. */
  @Singleton
  static class ByPassword implements IdentityProvider<UsernamePasswordAuthenticationRequest> {
    private final Users users;

    private final SignInThrottle throttle = new SignInThrottle(System::nanoTime);

    ByPassword(Users users) {
      this.users = users;
    }

    @Override
    public Class<UsernamePasswordAuthenticationRequest> getRequestType() {
      return UsernamePasswordAuthenticationRequest.class;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(
        UsernamePasswordAuthenticationRequest request, AuthenticationRequestContext context) {
      RoutingContext http = HttpSecurityUtils.getRoutingContextAttribute(request);
      String address = String.valueOf(http.request().remoteAddress().hostAddress());
      return context.runBlocking(
          () -> {
            String name = request.getUsername();
            Optional<Duration> wait = throttle.waitFor(name, address);
            if (wait.isPresent()) {
              http.put(THROTTLED, wait.get());
              throw new AuthenticationFailedException();
            }
            Optional<User> user =
                users.signIn(name, new String(request.getPassword().getPassword()));
            if (user.isEmpty()) {
              throttle.failed(name, address);
            }
            return ofUser(user);
          });
    }
  }

  /** The dashboard's cookie. The user is looked up anew, so a change of role holds at once. */
  @Singleton
  static class ByCookie implements IdentityProvider<TrustedAuthenticationRequest> {
    private final Users users;

    ByCookie(Users users) {
      this.users = users;
    }

    @Override
    public Class<TrustedAuthenticationRequest> getRequestType() {
      return TrustedAuthenticationRequest.class;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(
        TrustedAuthenticationRequest request, AuthenticationRequestContext context) {
      return context.runBlocking(() -> ofUser(users.find(request.getPrincipal())));
    }
  }

  /** A bearer token. */
  @Singleton
  static class ByToken implements IdentityProvider<TokenAuthenticationRequest> {
    private final Tokens tokens;

    ByToken(Tokens tokens) {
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
      Optional<Token> known = tokens.recentlyChecked(secret);
      return known.isPresent()
          ? Uni.createFrom().item(ofToken(known))
          : context.runBlocking(() -> ofToken(tokens.check(secret)));
    }
  }
}
