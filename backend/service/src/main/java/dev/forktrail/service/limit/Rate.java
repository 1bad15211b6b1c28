package dev.forktrail.service.limit;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.forktrail.service.api.Problem;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** So many requests a minute for each sender, who may also use a minute's worth at once. */
final class Rate {
  private static final Duration MINUTE = Duration.ofMinutes(1);
  private static final int MOST_SENDERS = 20_000;

  private final Problem refusal;
  private final LoadingCache<String, Bucket> buckets;

  Rate(String sender, long perMinute) {
    refusal =
        Problem.of(429, "Too many requests: at most " + perMinute + " a minute from " + sender);
    buckets =
        Caffeine.newBuilder()
            .maximumSize(MOST_SENDERS)
            .executor(Runnable::run)
            .build(
                key ->
                    Bucket.builder()
                        .withNanosecondPrecision()
                        .addLimit(
                            limit -> limit.capacity(perMinute).refillGreedy(perMinute, MINUTE))
                        .build());
  }

  /** Counts the request, and answers it if it is one too many. */
  boolean admits(String sender, RoutingContext http) {
    ConsumptionProbe probe = buckets.get(sender).tryConsumeAndReturnRemaining(1);
    if (!probe.isConsumed()) {
      Unread.refuse(
          http, refusal, TimeUnit.NANOSECONDS.toSeconds(probe.getNanosToWaitForRefill()) + 1);
    }
    return probe.isConsumed();
  }
}
