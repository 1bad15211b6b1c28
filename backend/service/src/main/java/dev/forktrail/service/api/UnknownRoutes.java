package dev.forktrail.service.api;

import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Answers what no REST route took, which would otherwise get the dashboard's page. */
@Singleton
class UnknownRoutes {
  static final String DETAIL = "There is no such route; /q/openapi lists them";

  void install(@Observes Router router) {
    router
        .route("/api/*")
        .order(RouteConstants.ROUTE_ORDER_DEFAULT - 1)
        .handler(http -> Problem.of(404, DETAIL).send(http.response()));
  }
}
