package dev.forktrail.llrp;

/**
 * Bounds what one reader may send, so that its flood fills neither a core nor the journal. We only
 * read more slowly, and drop nothing. A reader at 1,100 reads a second uses a quarter of the rate.
 */
final class Throttle {
  private static final double BYTES_PER_S = 400e3;
  private static final double BURST_BYTES = 1e6;

  /** A small message costs as much work as a report of one read. */
  private static final int LEAST_MESSAGE_BYTES = 90;

  private final double bytesPerS;
  private double creditBytes = BURST_BYTES;
  private long creditNs;

  private Throttle(double bytesPerS) {
    this.bytesPerS = bytesPerS;
    creditNs = System.nanoTime();
  }

  static Throttle standard() {
    return new Throttle(BYTES_PER_S);
  }

  /** For runs that are faster than real time. */
  static Throttle none() {
    return new Throttle(Double.MAX_VALUE);
  }

  void charge(int messageBytes) {
    creditBytes -= Math.max(messageBytes, LEAST_MESSAGE_BYTES);
  }

  boolean allows(long nowNs) {
    double passedS = (double) Math.max(0, nowNs - creditNs) / 1e9;
    creditBytes = Math.min(BURST_BYTES, creditBytes + passedS * bytesPerS);
    creditNs = nowNs;
    return creditBytes > 0;
  }
}
