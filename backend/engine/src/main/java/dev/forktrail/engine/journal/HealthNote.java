package dev.forktrail.engine.journal;

import org.jspecify.annotations.Nullable;

/** What the server or an edge agent has noticed about devices and their data. */
public sealed interface HealthNote extends JournalEntry
    permits ReaderReport, Interruption, DropReport, AgentPulse {
  /** Present in a note that its sender may repeat. */
  default @Nullable Serial serial() {
    return null;
  }
}
