package dev.forktrail.engine.journal;

import dev.forktrail.engine.pallet.Goods;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Creates pallets or replaces what is said about them, all in one transaction. */
public record PutPallets(double timeS, String actor, List<Item> pallets) implements Command {
  /**
   * One pallet. Without a zone or a slot, its known place stays.
   *
   * @param epc its tag, needed only when the tag does not encode the SSCC
   * @param slot gives the zone too
   */
  public record Item(
      String sscc,
      @Nullable String epc,
      Goods goods,
      @Nullable String zone,
      @Nullable String slot) {}

  public PutPallets {
    pallets = List.copyOf(pallets);
  }
}
