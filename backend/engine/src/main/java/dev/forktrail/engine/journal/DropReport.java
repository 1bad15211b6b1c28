package dev.forktrail.engine.journal;

/**
 * A phone says that it has dropped more batches from its full queue.
 *
 * @param phone tells a forklift's phones apart, as each keeps its own total
 */
public record DropReport(double timeS, String forklift, String phone, long batches, long total)
    implements HealthNote {}
