package dev.forktrail.service.incident;

import dev.forktrail.engine.event.Incident;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Which incidents to list; an absent part lets all through. {@code to} is exclusive. */
public record IncidentFilter(
    @Nullable String forklift,
    Incident.@Nullable Kind kind,
    Incident.@Nullable Severity severity,
    @Nullable String zone,
    @Nullable Instant from,
    @Nullable Instant to) {}
