package dev.forktrail.engine.event;

import org.jspecify.annotations.Nullable;

/**
 * Something that one forklift did or met with. One that lasts is told once, soon after it starts.
 *
 * @param x with {@code y}, {@code accuracyM} and {@code speedMps}, its track at that time; NaN
 *     where the track does not say
 * @param zone the zone whose rule was broken
 * @param value what was measured: m/s² of an impact or of braking, m/s of speeding; otherwise NaN
 * @param limit what the value was held against
 * @param detail a detector's own words
 */
public record Incident(
    double timeS,
    String forklift,
    Kind kind,
    Severity severity,
    double x,
    double y,
    double accuracyM,
    double speedMps,
    @Nullable String zone,
    double value,
    double limit,
    @Nullable String detail)
    implements Event {

  public enum Kind {
    DETECTOR_ALARM,
    IMPACT,
    HARSH_BRAKING,
    SPEEDING,
    FORBIDDEN_ZONE,
    PEDESTRIAN_ZONE
  }

  public enum Severity {
    WARNING,
    SEVERE
  }
}
