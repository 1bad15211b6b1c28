package dev.forktrail.service.incident;

import dev.forktrail.engine.event.Incident;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An incident as the API and the feed show it; {@link Incident} explains the measures.
 *
 * @param forklift null for those who may not see it, and once its track is no longer kept
 * @param x null, as are {@code y} and {@code accuracy}, when the forklift had no track then
 * @param accuracy the 95% radius in metres
 */
public record IncidentView(
    String id,
    Instant time,
    @Nullable String forklift,
    Incident.Kind kind,
    Incident.Severity severity,
    @Nullable Double x,
    @Nullable Double y,
    @Nullable Double accuracy,
    @Nullable Double speedMps,
    @Nullable String zone,
    @Nullable Double value,
    @Nullable Double limit,
    @Nullable String detail) {
  IncidentView unnamed() {
    return new IncidentView(
        id, time, null, kind, severity, x, y, accuracy, speedMps, zone, value, limit, detail);
  }
}
