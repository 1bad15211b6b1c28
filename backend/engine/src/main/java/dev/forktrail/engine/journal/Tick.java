package dev.forktrail.engine.journal;

/** The server's clock, which is how the engine learns that time passes while devices are silent. */
public record Tick(double timeS) implements JournalEntry {}
