package dev.forktrail.engine.pallet;

import org.jspecify.annotations.Nullable;

/**
 * What is known of one pallet.
 *
 * @param sscc 18 digits
 * @param epc its tag, once read or declared
 */
public record Pallet(String sscc, @Nullable String epc, Goods goods, Whereabouts place) {
  static Pallet unplaced(String sscc) {
    return new Pallet(sscc, null, Goods.UNKNOWN, Whereabouts.NOWHERE);
  }

  Pallet withEpc(@Nullable String newEpc) {
    return new Pallet(sscc, newEpc, goods, place);
  }

  Pallet with(Goods newGoods) {
    return new Pallet(sscc, epc, newGoods, place);
  }

  Pallet at(Whereabouts newPlace) {
    return new Pallet(sscc, epc, goods, newPlace);
  }
}
