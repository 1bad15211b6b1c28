package dev.forktrail.service.crossing;

import dev.forktrail.engine.event.Action;
import dev.forktrail.service.storage.EventKey;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "crossing")
class CrossingRow extends PanacheEntityBase {
  @EmbeddedId EventKey key;
  Instant time;
  Instant startTime;
  Instant endTime;
  String gate;
  @Nullable String forklift;

  @Enumerated(EnumType.STRING)
  Action action;

  double confidence;
  @Nullable Double speedMps;
  List<String> pallets;
  List<String> tags;
  List<String> reasons;

  CrossingView view() {
    return new CrossingView(
        Long.toString(key.id()),
        time,
        startTime,
        endTime,
        gate,
        forklift,
        action,
        confidence,
        speedMps,
        pallets,
        tags,
        reasons);
  }
}
