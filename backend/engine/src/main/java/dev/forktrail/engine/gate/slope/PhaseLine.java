package dev.forktrail.engine.gate.slope;

import dev.forktrail.engine.observation.TagRead;
import java.util.List;

/** The least-squares line through unwrapped phase over time. */
final class PhaseLine {
  private PhaseLine() {}

  /** For one tag's reads on one antenna, in time order; NaN if they all share one time. */
  static double slopeRadPerS(List<TagRead> reads) {
    double meanS =
        reads.stream().mapToDouble(read -> read.timeS() - reads.get(0).timeS()).average().orElse(0);
    double unwrappedRad = 0;
    double covariance = 0;
    double variance = 0;
    TagRead before = reads.get(0);
    for (TagRead read : reads) {
      unwrappedRad += StrictMath.IEEEremainder(read.phaseRad() - before.phaseRad(), 2 * Math.PI);
      double offsetS = read.timeS() - reads.get(0).timeS() - meanS;
      covariance += offsetS * unwrappedRad;
      variance += offsetS * offsetS;
      before = read;
    }
    return covariance / variance;
  }
}
