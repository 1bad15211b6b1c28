package dev.forktrail.service.limit;

import dev.forktrail.service.api.Problem;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;

/** Answers a request whose body will not be read. */
final class Unread {
  /** Many clients read no answer until they have sent all, and closing at once would lose it. */
  private static final long LINGER_MS = 30_000;

  private Unread() {}

  static void refuse(RoutingContext http, Problem problem, long retryAfterS) {
    http.response().putHeader("Retry-After", Long.toString(retryAfterS));
    refuse(http, problem);
  }

  static void refuse(RoutingContext http, Problem problem) {
    if (!http.response().ended()) {
      dropRest(http);
      problem.send(http.response());
    }
  }

  static void dropRest(RoutingContext http) {
    HttpServerRequest request = http.request();
    if (BodyLimit.lengthOf(request) != 0 && !request.isEnded()) {
      if (request.version() != HttpVersion.HTTP_2) {
        http.response().putHeader("Connection", "close");
      }
      request.handler(dropped -> {}).resume();
      http.vertx().setTimer(LINGER_MS, timer -> hangUpIfSending(request));
    }
  }

  private static void hangUpIfSending(HttpServerRequest request) {
    if (!request.isEnded()) {
      request.connection().close();
    }
  }
}
