package dev.forktrail.service.incident;

import dev.forktrail.engine.event.Incident;
import dev.forktrail.service.storage.EventKey;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "incident")
class IncidentRow extends PanacheEntityBase {
  @EmbeddedId EventKey key;
  Instant time;
  @Nullable String forklift;

  @Enumerated(EnumType.STRING)
  Incident.Kind kind;

  @Enumerated(EnumType.STRING)
  Incident.Severity severity;

  @Nullable Double x;
  @Nullable Double y;

  @Column(name = "accuracy_m")
  @Nullable Double accuracyM;

  @Nullable Double speedMps;
  @Nullable String zone;
  @Nullable Double measured;
  @Nullable Double allowed;
  @Nullable String detail;

  IncidentView view() {
    return new IncidentView(
        Long.toString(key.id()),
        time,
        forklift,
        kind,
        severity,
        x,
        y,
        accuracyM,
        speedMps,
        zone,
        measured,
        allowed,
        detail);
  }
}
