package dev.forktrail.service.incident;

import dev.forktrail.engine.event.Incident;
import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Zone;
import dev.forktrail.service.storage.Times;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;

/**
 * Something that a driver should hear of.
 *
 * @param id the same in every answer, also after a restart of the server
 * @param kind {@code NEAR_MISS}, or an incident's kind
 * @param standing whether it still holds: the forklift is still speeding, or still in the zone
 * @param text a few words in English; it may hold a zone's name
 */
public record Warning(
    String id,
    String kind,
    Incident.Severity severity,
    Instant time,
    boolean standing,
    String text) {

  private static final String NEAR_MISS = "NEAR_MISS";
  private static final double KMH_PER_MPS = 3.6;

  static Warning of(NearMiss miss, String forklift) {
    String other = miss.forklift().equals(forklift) ? miss.otherForklift() : miss.forklift();
    return new Warning(
        id(NEAR_MISS, miss.timeS(), other),
        NEAR_MISS,
        miss.severity() == NearMiss.Severity.SEVERE
            ? Incident.Severity.SEVERE
            : Incident.Severity.WARNING,
        Times.instant(miss.timeS()),
        false,
        "Near miss with " + other);
  }

  static Warning of(Incident incident, boolean standing, SiteModel site) {
    String zone = Objects.requireNonNullElse(incident.zone(), "");
    String zoneName = site.zone(zone).map(Zone::name).orElse(zone);
    String text =
        switch (incident.kind()) {
          case DETECTOR_ALARM -> "Collision alarm";
          case IMPACT -> "Impact";
          case HARSH_BRAKING -> "Harsh braking";
          case SPEEDING -> "Slow down: limit " + kmh(incident.limit()) + " km/h";
          case FORBIDDEN_ZONE -> "No entry: " + zoneName;
          case PEDESTRIAN_ZONE -> "Pedestrian zone: " + zoneName;
        };
    String kind = incident.kind().name();
    return new Warning(
        id(kind, incident.timeS(), zone),
        kind,
        incident.severity(),
        Times.instant(incident.timeS()),
        standing,
        text);
  }

  private static String id(String kind, double timeS, String subject) {
    return kind + ":" + Times.micros(timeS) + ":" + subject;
  }

  private static String kmh(double speedMps) {
    return String.format(Locale.ROOT, "%.1f", speedMps * KMH_PER_MPS).replace(".0", "");
  }
}
