package dev.forktrail.service.safety;

import dev.forktrail.engine.event.NearMiss;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Which near misses to list; an absent part lets all through. {@code to} is exclusive. */
public record NearMissFilter(
    @Nullable String forklift,
    NearMiss.@Nullable Kind kind,
    NearMiss.@Nullable Severity severity,
    @Nullable Verdict verdict,
    @Nullable Instant from,
    @Nullable Instant to,
    @Nullable Square hotSpot) {}
