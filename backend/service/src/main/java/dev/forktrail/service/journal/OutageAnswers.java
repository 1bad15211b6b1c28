package dev.forktrail.service.journal;

import dev.forktrail.service.api.Problem;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.util.Optional;

/**
 * Answers the API with 503 during an outage. It comes before the check of credentials, which may
 * need the database.
 */
@Singleton
class OutageAnswers {
  private static final int ORDER = RouteConstants.ROUTE_ORDER_HEADERS + 1000;

  // Routes are set up early in the start, and the journal must wait for the migrations.
  private final Provider<Intake> intake;

  OutageAnswers(Provider<Intake> intake) {
    this.intake = intake;
  }

  void install(@Observes Router router) {
    router.route("/api/*").order(ORDER).handler(this::admit).failureHandler(OutageAnswers::failed);
  }

  private void admit(RoutingContext http) {
    HttpMethod method = http.request().method();
    boolean reads = method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD);
    answer(intake.get().outage().filter(outage -> !reads || !outage.allowsReads()), http);
  }

  /** For a request that meets the outage before the journal has. */
  private static void failed(RoutingContext http) {
    answer(Outage.behind(http.failure()), http);
  }

  private static void answer(Optional<Outage> outage, RoutingContext http) {
    if (outage.isEmpty() || http.response().headWritten()) {
      http.next();
      return;
    }
    // The body is let go, so that the connection serves the next request.
    http.request().resume();
    Problem problem = outage.get().refusal().problem();
    problem.send(http.response().putHeader("Retry-After", "2"));
  }
}
