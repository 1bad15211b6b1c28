package dev.forktrail.client;

/** The phone's clocks. */
public interface Clocks {
  /** Any text that is the same throughout a boot and differs in the next, such as a boot count. */
  String boot();

  /** {@code SystemClock.elapsedRealtime}. */
  long elapsedMs();

  /** {@code System.currentTimeMillis}, which may be wrong by any amount. */
  long wallMs();
}
