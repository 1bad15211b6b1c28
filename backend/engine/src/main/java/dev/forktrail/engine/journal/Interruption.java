package dev.forktrail.engine.journal;

import dev.forktrail.engine.event.ReaderGap;

/** The server took no reader data from about this time until this entry. */
public record Interruption(double timeS, ReaderGap.Cause cause) implements HealthNote {}
