package dev.forktrail.service.safety;

import dev.forktrail.engine.event.NearMiss;
import dev.forktrail.service.storage.EventKey;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "near_miss")
class NearMissRow extends PanacheEntityBase {
  @EmbeddedId EventKey key;
  Instant time;
  Instant startTime;
  Instant endTime;
  @Nullable String forklift;
  @Nullable String otherForklift;
  double x;
  double y;

  @Enumerated(EnumType.STRING)
  NearMiss.Kind kind;

  @Enumerated(EnumType.STRING)
  NearMiss.Severity severity;

  @Column(name = "time_to_collision_s")
  @Nullable Double timeToCollisionS;

  @Column(name = "post_encroachment_s")
  @Nullable Double postEncroachmentS;

  @Column(name = "closest_gap_m")
  double closestGapM;

  double closingSpeedMps;
  double probability;

  @Enumerated(EnumType.STRING)
  Verdict verdict;

  @Nullable String note;
  @Nullable String reviewedBy;
  @Nullable Instant reviewedAt;

  NearMissView view() {
    return new NearMissView(
        Long.toString(key.id()),
        time,
        startTime,
        endTime,
        forklift == null || otherForklift == null ? List.of() : List.of(forklift, otherForklift),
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
