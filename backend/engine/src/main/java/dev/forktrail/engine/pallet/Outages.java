package dev.forktrail.engine.pallet;

/** What the stock rules know of gates that were out of order. */
public interface Outages {
  /**
   * Whether loads may have gone through a gate unseen, for a known cause, at this time or later.
   */
  boolean wasBlindSince(String gate, double timeS);
}
