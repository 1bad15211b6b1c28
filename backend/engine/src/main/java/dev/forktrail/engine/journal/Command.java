package dev.forktrail.engine.journal;

/** A change that a person or another system asks for. */
public sealed interface Command extends JournalEntry permits PutPallet {
  double timeS();

  /** The user or token that asked. */
  String actor();
}
