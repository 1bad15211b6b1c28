package dev.forktrail.engine.pallet;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What is on a pallet, as the WMS says. */
public record Goods(
    @Nullable String article, @Nullable String lot, @Nullable LocalDate bestBefore) {
  public static final Goods UNKNOWN = new Goods(null, null, null);
}
