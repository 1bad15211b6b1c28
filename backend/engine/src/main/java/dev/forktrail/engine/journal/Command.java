package dev.forktrail.engine.journal;

/** A change that a person or another system asks for. Applying one twice is as applying it once. */
public sealed interface Command extends JournalEntry permits PutPallets, PutShipment, SettleDoubt {
  double timeS();

  /** The user or token that asked. */
  String actor();
}
