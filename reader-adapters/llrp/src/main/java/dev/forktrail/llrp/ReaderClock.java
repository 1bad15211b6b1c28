package dev.forktrail.llrp;

/**
 * Maps one of a reader's clocks, right or wrong, onto ours. The message that took least time gives
 * the best offset. The offset in use slews toward that one, because a jump between two reads would
 * bend the phase slope.
 */
final class ReaderClock {
  private static final double MAX_DRIFT = 200e-6;
  private static final double MAX_SLEW = 500e-6;

  /** Reads that would land this far in our future are worse than one jump. */
  private static final double MAX_AHEAD_US = 50e3;

  /** A delay this long that holds steady is a clock that was set. A backlog's delay shrinks. */
  private static final double SET_BACK_US = 1e6;

  private static final double STEADY_WITHIN_US = 250e3;
  private static final double STEADY_FOR_S = 2;

  private double bestOffsetUs = Double.POSITIVE_INFINITY;
  private double offsetUs = Double.POSITIVE_INFINITY;
  private double lastArrivalS;
  private long newestUs;
  private boolean inUse;
  private double lateOffsetUs = Double.NaN;
  private double lateSinceS;

  /** Notes that something stamped {@code readerUs} had arrived by our time {@code arrivalS}. */
  void learn(long readerUs, double arrivalS) {
    double sampleUs = arrivalS * 1e6 - (double) readerUs;
    double driftUs = MAX_DRIFT * 1e6 * Math.max(0, arrivalS - lastArrivalS);
    lastArrivalS = arrivalS;
    bestOffsetUs = Math.min(sampleUs, bestOffsetUs + driftUs);
    if (wasSetBack(sampleUs, arrivalS)) {
      bestOffsetUs = Math.min(sampleUs, lateOffsetUs);
      jump(readerUs);
    } else if (!inUse || offsetUs - bestOffsetUs > MAX_AHEAD_US) {
      jump(readerUs);
    } else if (readerUs > newestUs) {
      double limitUs = MAX_SLEW * (double) (readerUs - newestUs);
      offsetUs += Math.max(-limitUs, Math.min(limitUs, bestOffsetUs - offsetUs));
      newestUs = readerUs;
    }
  }

  /** Only after {@link #learn}. */
  double toOursS(long readerUs) {
    inUse = true;
    return ((double) readerUs + offsetUs) / 1e6;
  }

  double aheadS() {
    return -bestOffsetUs / 1e6;
  }

  private void jump(long readerUs) {
    offsetUs = bestOffsetUs;
    newestUs = readerUs;
  }

  private boolean wasSetBack(double sampleUs, double arrivalS) {
    if (sampleUs - bestOffsetUs < SET_BACK_US) {
      lateOffsetUs = Double.NaN;
      return false;
    }
    if (Math.abs(sampleUs - lateOffsetUs) <= STEADY_WITHIN_US) {
      return arrivalS - lateSinceS >= STEADY_FOR_S;
    }
    lateOffsetUs = sampleUs;
    lateSinceS = arrivalS;
    return false;
  }
}
