package dev.forktrail.service.pallet;

import dev.forktrail.engine.pallet.Goods;
import dev.forktrail.engine.pallet.Pallet;
import dev.forktrail.engine.pallet.PalletStatus;
import dev.forktrail.engine.pallet.Whereabouts;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "pallet")
class PalletRow extends PanacheEntityBase {
  @Embeddable
  record Key(String site, String sscc) {}

  @EmbeddedId Key key;
  @Nullable String epc;
  @Nullable String article;
  @Nullable String lot;
  @Nullable String zone;

  @Column(name = "placed_s")
  double placedS;

  Pallet pallet() {
    return new Pallet(
        key.sscc(),
        epc,
        new Goods(article, lot, null),
        new Whereabouts(PalletStatus.EXPECTED, zone, null, null, placedS));
  }

  void take(Pallet pallet) {
    epc = pallet.epc();
    article = pallet.goods().article();
    lot = pallet.goods().lot();
    zone = pallet.place().zone();
    placedS = pallet.place().sinceS();
  }
}
