package dev.forktrail.benchmarks.load;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * When something came for each batch. Delays count from the time at which the batch was due, so a
 * slow answer that holds up the next batch counts against that one too.
 */
final class Arrivals {
  private final Cadence cadence;
  private final float[][] delaysS;

  Arrivals(Cadence cadence, int seconds) {
    this.cadence = cadence;
    delaysS = new float[cadence.forklifts()][(int) (seconds / Cadence.PERIOD_S)];
    Arrays.stream(delaysS).forEach(each -> Arrays.fill(each, Float.POSITIVE_INFINITY));
  }

  /** Only the first arrival counts, and none for a batch that is not due yet. */
  synchronized void note(int forklift, int batch, double nowS) {
    double delayS = nowS - cadence.dueS(forklift, batch);
    if (batch >= 0 && batch < delaysS[forklift].length && delayS >= 0) {
      delaysS[forklift][batch] = Math.min(delaysS[forklift][batch], (float) delayS);
    }
  }

  /** Of the batches that were due in a span. */
  Delays between(double fromS, double toS) {
    DoubleStream.Builder found = DoubleStream.builder();
    synchronized (this) {
      for (int forklift = 0; forklift < delaysS.length; forklift++) {
        int end = cadence.dueBefore(forklift, toS);
        for (int batch = cadence.dueBefore(forklift, fromS); batch < end; batch++) {
          found.add(delaysS[forklift][batch]);
        }
      }
    }
    return new Delays(found.build().toArray());
  }
}
