package dev.forktrail.service.metrics;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.stream.IntStream;

/** Counts all answers, and refusals by reason. Every reason starts at zero, so its first shows. */
@Singleton
class RequestMetrics {
  private static final int BEFORE_ALL_CHECKS = -10_000;
  private static final int FIRST_REFUSAL = 400;
  private static final int STATUS_END = 600;
  private static final Map<Integer, String> REASONS =
      Map.of(
          401,
          "unauthenticated",
          403,
          "forbidden",
          404,
          "not_found",
          409,
          "conflict",
          413,
          "too_large",
          429,
          "rate",
          503,
          "unavailable");

  private final Counter requests;
  private final Counter[] refusals;

  RequestMetrics(MeterRegistry registry) {
    requests =
        Counter.builder("forktrail.requests")
            .description("HTTP requests answered")
            .register(registry);
    refusals =
        IntStream.range(FIRST_REFUSAL, STATUS_END)
            .mapToObj(
                status ->
                    Counter.builder("forktrail.refusals")
                        .description("HTTP requests refused")
                        .tag(
                            "reason",
                            REASONS.getOrDefault(status, status < 500 ? "invalid" : "failed"))
                        .register(registry))
            .toArray(Counter[]::new);
  }

  void install(@Observes Router router) {
    router
        .route()
        .order(BEFORE_ALL_CHECKS)
        .handler(
            http -> {
              http.addHeadersEndHandler(unused -> count(http.response().getStatusCode()));
              http.next();
            });
  }

  private void count(int status) {
    requests.increment();
    if (status >= FIRST_REFUSAL && status < STATUS_END) {
      refusals[status - FIRST_REFUSAL].increment();
    }
  }
}
