package dev.forktrail.service.guard;

import dev.forktrail.service.api.Problem;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.SecurityHandlerPriorities;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;

/**
 * Refuses a change or a WebSocket that another origin's page asked a browser for. It goes by
 * headers that no page can set, so it covers cookies, remembered HTTP Basic credentials and the
 * sign-in form alike. Programs send neither header, and pass.
 */
@Singleton
class CrossSiteGuard {
  private static final Set<HttpMethod> READING =
      Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);

  private final Clients clients;

  CrossSiteGuard(Clients clients) {
    this.clients = clients;
  }

  void register(@Observes Filters filters) {
    filters.register(this::check, SecurityHandlerPriorities.AUTHENTICATION + 50);
  }

  private void check(RoutingContext http) {
    HttpServerRequest request = http.request();
    boolean reads = READING.contains(request.method()) && !request.headers().contains("Upgrade");
    if (reads || !isForeign(request)) {
      http.next();
    } else {
      // The body stays unread, and must not hold up the connection.
      request.resume();
      Problem.of(
              403,
              "A page of another origin may not send this. Behind a proxy that changes the Host"
                  + " header, set FORKTRAIL_PUBLIC_URL")
          .send(http.response());
    }
  }

  /** Browsers send {@code Sec-Fetch-Site} only over HTTPS, and not with every WebSocket. */
  private boolean isForeign(HttpServerRequest request) {
    String site = request.getHeader("Sec-Fetch-Site");
    if (site != null) {
      return !site.equals("same-origin") && !site.equals("none");
    }
    String origin = request.getHeader("Origin");
    return origin != null && !clients.isOwnOrigin(origin, request);
  }
}
