package dev.forktrail.service.pallet;

import dev.forktrail.service.storage.EventKey;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "pallet_step")
class PalletStepRow extends PanacheEntityBase {
  @EmbeddedId EventKey key;
  String sscc;
  Instant time;
  @Nullable String zone;
  String evidence;

  PalletStep step() {
    return new PalletStep(Long.toString(key.id()), time, zone, evidence);
  }
}
