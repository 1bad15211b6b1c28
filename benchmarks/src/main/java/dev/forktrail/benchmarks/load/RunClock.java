package dev.forktrail.benchmarks.load;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;

/** Seconds since the tape began to play. */
final class RunClock {
  private final double originEpochS;
  private final long originNs;

  RunClock(Duration lead) {
    originEpochS = epochS(Instant.now().plus(lead));
    originNs = System.nanoTime() + lead.toNanos();
  }

  static double epochS(Instant time) {
    return (double) time.getEpochSecond() + time.getNano() / 1e9;
  }

  double nowS() {
    return (double) (System.nanoTime() - originNs) / 1e9;
  }

  double toEpochS(double timeS) {
    return originEpochS + timeS;
  }

  double of(Instant time) {
    return epochS(time) - originEpochS;
  }

  void sleepUntil(double timeS) {
    for (double leftS = timeS - nowS(); leftS > 0; leftS = timeS - nowS()) {
      LockSupport.parkNanos((long) (leftS * 1e9));
    }
  }
}
