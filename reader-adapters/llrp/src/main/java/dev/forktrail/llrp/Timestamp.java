package dev.forktrail.llrp;

/**
 * A time on one of the reader's clocks.
 *
 * @param micros unsigned
 * @param uptime whether it counts from the reader's boot instead of from 1970
 */
record Timestamp(long micros, boolean uptime) {}
