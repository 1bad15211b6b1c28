package dev.forktrail.service.api;

import io.vertx.core.http.HttpServerRequest;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Keeps the one character that PostgreSQL cannot take out of every path and query value. */
class AddressFilter {
  @ServerRequestFilter
  void refuseNul(HttpServerRequest request) {
    if (request.uri().contains("%00")) {
      throw Refusal.badRequest("The address must not hold a NUL character");
    }
  }
}
