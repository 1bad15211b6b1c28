package dev.forktrail.service.account;

import dev.forktrail.service.api.Problem;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.quarkus.vertx.http.runtime.security.SecurityHandlerPriorities;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;

/**
 * Opens WebSockets only to signed-in browsers. Vaadin's extension upgrades before Quarkus applies a
 * path's policy.
 */
@Singleton
class SocketGuard {
  void register(@Observes Filters filters) {
    filters.register(SocketGuard::check, SecurityHandlerPriorities.AUTHENTICATION - 10);
  }

  private static void check(RoutingContext http) {
    List<String> upgrades = http.request().headers().getAll("Upgrade");
    if (!String.join(",", upgrades).toLowerCase(Locale.ROOT).contains("websocket")
        || isSignedIn(http)) {
      http.next();
    } else {
      Problem.of(401, "Only a signed-in page may open a WebSocket").send(http.response());
    }
  }

  private static boolean isSignedIn(RoutingContext http) {
    return http.user() instanceof QuarkusHttpUser user
        && user.getSecurityIdentity().getPrincipal() instanceof SignIn;
  }
}
