package dev.forktrail.service.crossing;

import dev.forktrail.service.storage.EventKey;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

/** Apart from the crossing, so that lists do not load it. */
@Entity
@Table(name = "crossing_reads")
class CrossingReadsRow extends PanacheEntityBase {
  @EmbeddedId EventKey key;
  byte[] reads;
}
