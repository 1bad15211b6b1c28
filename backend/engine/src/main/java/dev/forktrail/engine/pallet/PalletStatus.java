package dev.forktrail.engine.pallet;

/** Where a pallet is in its life. */
public enum PalletStatus {
  /** Announced, and not yet in the building. */
  EXPECTED,
  RECEIVED,
  CARRIED,
  STORED,
  STAGED,
  SHIPPED
}
