package dev.forktrail.engine.pallet;

import org.jspecify.annotations.Nullable;

/**
 * What is known of one pallet.
 *
 * @param sscc 18 digits
 * @param epc its tag, once read or declared
 * @param zone where it is; absent until something has placed it
 * @param placedS when it was last placed; older news does not move it
 */
public record Pallet(
    String sscc,
    @Nullable String epc,
    @Nullable String article,
    @Nullable String lot,
    @Nullable String zone,
    double placedS) {
  static Pallet unplaced(String sscc) {
    return new Pallet(sscc, null, null, null, null, 0);
  }

  Pallet withEpc(@Nullable String newEpc) {
    return new Pallet(sscc, newEpc, article, lot, zone, placedS);
  }

  Pallet withGoods(@Nullable String newArticle, @Nullable String newLot) {
    return new Pallet(sscc, epc, newArticle, newLot, zone, placedS);
  }

  Pallet placedIn(String newZone, double timeS) {
    return new Pallet(sscc, epc, article, lot, newZone, timeS);
  }
}
