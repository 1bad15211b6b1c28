package dev.forktrail.engine.journal;

/** One step of a site's ordered history. */
public sealed interface JournalEntry
    permits ObservationBatch, Tick, Configuration, Command, HealthNote {}
