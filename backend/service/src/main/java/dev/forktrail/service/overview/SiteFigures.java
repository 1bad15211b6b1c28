package dev.forktrail.service.overview;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One site at a glance.
 *
 * @param lastData when a forklift was last placed or a reader last reported
 * @param pallets those in stock, which leaves out the expected and the shipped
 * @param crossingsToday since midnight in the site's zone
 * @param nearMisses of the last seven days, without the dismissed
 * @param deviceFaults those of the open {@code deviceProblems} that lose crossings or positions
 */
public record SiteFigures(
    String id,
    String name,
    Freshness freshness,
    @Nullable Instant lastData,
    long forklifts,
    long forkliftsTracked,
    long pallets,
    long crossingsToday,
    long openExceptions,
    long nearMisses,
    long deviceProblems,
    long deviceFaults) {

  /** Silence alone is no reason, as most sites close at night. */
  @JsonProperty
  public boolean needsAttention() {
    return freshness == Freshness.STALLED || deviceFaults > 0 || openExceptions > 0;
  }
}
