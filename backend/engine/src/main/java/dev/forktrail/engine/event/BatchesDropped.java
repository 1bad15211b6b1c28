package dev.forktrail.engine.event;

/** A forklift's phone has dropped so many more batches, and {@code total} in all. */
public record BatchesDropped(double timeS, String forklift, long batches, long total)
    implements Event {}
