package dev.forktrail.llrp;

/**
 * How patient a client is.
 *
 * @param silenceMs for a connection, an answer, or any message at all
 * @param firstRetryMs doubles with each failure, up to {@code lastRetryMs}
 * @param quietMs without a report, before we ask whether the inventory still runs
 */
record Timing(int silenceMs, int firstRetryMs, int lastRetryMs, int quietMs) {
  static final Timing STANDARD = new Timing(10_000, 500, 10_000, 10_000);
}
