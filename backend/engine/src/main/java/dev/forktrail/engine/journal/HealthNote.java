package dev.forktrail.engine.journal;

/** What the server has noticed about its devices and their data. */
public sealed interface HealthNote extends JournalEntry
    permits ReaderReport, Interruption, DropReport {}
