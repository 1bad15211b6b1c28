package dev.forktrail.service.limit;

import dev.forktrail.service.account.Credentials;
import dev.forktrail.service.account.Token;
import dev.forktrail.service.api.Problem;
import dev.forktrail.service.guard.Clients;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The checks that every request passes, in their order. None of them blocks or reads the body. */
@Singleton
public class Limits {
  /** Quarkus signs in at -200, where it reads the form's body, and checks paths' roles at -100. */
  private static final int BEFORE_SIGN_IN = -1_000;

  private static final int AFTER_SIGN_IN = -50;
  private static final int NEEDS_NO_ROOM_BYTES = 64 << 10;
  private static final int STRANGER_PER_MINUTE = 1_200;
  private static final long HEAP_BYTES = Runtime.getRuntime().maxMemory();

  private final Clients clients;
  private final Rate addresses;
  private final Rate callers;
  private final Rate strangers = new Rate("one address without credentials", STRANGER_PER_MINUTE);

  /** Apart, so that no phone waits for an import. Parsed, a body takes several times its size. */
  private final Room light = new Room(HEAP_BYTES / 32, 1_000);

  private final Room heavy = new Room(HEAP_BYTES / 16, 32);

  Limits(
      Clients clients,
      @ConfigProperty(name = "forktrail.rate.address", defaultValue = "600000") long perAddress,
      @ConfigProperty(name = "forktrail.rate.caller", defaultValue = "30000") long perCaller) {
    if (perAddress < 1 || perCaller < 1) {
      throw new IllegalArgumentException(
          "FORKTRAIL_RATE_ADDRESS and FORKTRAIL_RATE_CALLER are requests a minute, at least 1");
    }
    this.clients = clients;
    addresses = new Rate("one address", perAddress);
    callers = new Rate("one user or token", perCaller);
  }

  void install(@Observes Router router) {
    router.route().order(BEFORE_SIGN_IN).handler(this::checkHeaders);
    router.route().order(AFTER_SIGN_IN).handler(this::checkCaller);
  }

  private void checkHeaders(RoutingContext http) {
    if (!addresses.admits(address(http), http)) {
      return;
    }
    long length = BodyLimit.lengthOf(http.request());
    String packing = http.request().getHeader("Content-Encoding");
    if (length == 0) {
      http.next();
    } else if (length > BodyLimit.of(http).bytes) {
      Unread.refuse(http, BodyLimit.of(http).refusal().problem());
    } else if (length == BodyLimit.UNSTATED && !isApi(http)) {
      Unread.refuse(http, Problem.of(411, "Outside the API, a body needs a Content-Length"));
    } else if (packing != null && packing.matches("(?i).*(gzip|deflate|compress|br|zstd).*")) {
      Unread.refuse(
          http, Problem.of(415, "Send the body uncompressed, without a Content-Encoding"));
    } else {
      http.next();
    }
  }

  /** For a route that knows its token before signing in. It answers a request too many. */
  public boolean admits(Token token, RoutingContext http) {
    return callers.admits(Credentials.idOf(token), http);
  }

  private void checkCaller(RoutingContext http) {
    if (http.user() instanceof QuarkusHttpUser user && !user.getSecurityIdentity().isAnonymous()) {
      if (callers.admits(Credentials.idOf(user.getSecurityIdentity()), http)) {
        findRoom(http);
      }
    } else if (!isApi(http) || strangers.admits(address(http), http)) {
      http.next();
    }
  }

  private void findRoom(RoutingContext http) {
    long length = BodyLimit.lengthOf(http.request());
    if (length == 0) {
      http.next();
      return;
    }
    BodyLimit limit = BodyLimit.of(http);
    long bytes = length == BodyLimit.UNSTATED || limit == BodyLimit.FILE ? limit.bytes : length;
    if (bytes <= NEEDS_NO_ROOM_BYTES) {
      http.next();
    } else {
      new Visit(http, limit.bytes <= BodyLimit.DEVICE.bytes ? light : heavy, bytes).begin();
    }
  }

  private static boolean isApi(RoutingContext http) {
    return http.normalizedPath().startsWith("/api/");
  }

  private String address(RoutingContext http) {
    return clients.address(http.request());
  }
}
