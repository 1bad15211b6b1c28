package dev.forktrail.service.crossing;

import dev.forktrail.engine.event.Action;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Which crossings to list; an absent part lets all through. {@code to} is exclusive. */
public record CrossingFilter(
    @Nullable String gate,
    @Nullable String forklift,
    @Nullable Action action,
    @Nullable Instant from,
    @Nullable Instant to) {
  public static final CrossingFilter ALL = new CrossingFilter(null, null, null, null, null);
}
