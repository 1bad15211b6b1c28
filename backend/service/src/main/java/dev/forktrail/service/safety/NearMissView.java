package dev.forktrail.service.safety;

import dev.forktrail.engine.event.NearMiss;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A near miss as the API and the feed show it; {@link NearMiss} explains the measures. */
public record NearMissView(
    String id,
    Instant time,
    Instant start,
    Instant end,
    List<String> forklifts,
    double x,
    double y,
    NearMiss.Kind kind,
    NearMiss.Severity severity,
    @Nullable Double timeToCollisionS,
    @Nullable Double postEncroachmentS,
    double closestGapM,
    double closingSpeedMps,
    double probability,
    Verdict verdict,
    @Nullable String note,
    @Nullable String reviewedBy,
    @Nullable Instant reviewedAt) {

  /** For those who may not see which forklifts met. */
  NearMissView unnamed() {
    return new NearMissView(
        id,
        time,
        start,
        end,
        List.of(),
        x,
        y,
        kind,
        severity,
        timeToCollisionS,
        postEncroachmentS,
        closestGapM,
        closingSpeedMps,
        probability,
        verdict,
        note,
        reviewedBy,
        reviewedAt);
  }
}
