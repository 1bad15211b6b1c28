package dev.forktrail.service.incident;

import dev.forktrail.engine.event.Incident;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An incident as the API and the feed show it; {@link Incident} explains the measures.
 *
 * @param x null, as are {@code y} and {@code accuracy}, when the forklift had no track then
 * @param accuracy the 95% radius in metres
 */
public record IncidentView(
    String id,
    Instant time,
    String forklift,
    Incident.Kind kind,
    Incident.Severity severity,
    @Nullable Double x,
    @Nullable Double y,
    @Nullable Double accuracy,
    @Nullable Double speedMps,
    @Nullable String zone,
    @Nullable Double value,
    @Nullable Double limit,
    @Nullable String detail) {}
