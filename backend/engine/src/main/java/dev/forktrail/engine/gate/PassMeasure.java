package dev.forktrail.engine.gate;

import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Gate;
import java.util.Comparator;
import java.util.List;

/**
 * The classifier's evidence on one pass, for commissioning. The phase is taken as the reader gave
 * it, and as falling when distance grows.
 *
 * @param passed whether it likely crossed, or else plainly came and went, as under an antenna
 *     without tilt
 * @param recededM the distance gained from the overhead antenna
 * @param fadeDb how much weaker the signal ended than it began
 * @param phaseMeasured whether there was enough phase for {@code recededM} to mean anything
 * @param signLogOdds for a phase that falls as distance grows, against one that rises
 */
public record PassMeasure(
    boolean passed, double recededM, double fadeDb, boolean phaseMeasured, double signLogOdds) {

  /** More than hopping and passing steel do to a parked tag. */
  private static final double PASSING_SWING_DB = 14;

  /** Measures tags that move as one. The reads of other tags and other gates are left out. */
  public static PassMeasure of(Gate gate, List<String> epcs, List<TagRead> reads) {
    var layout = new Layout(gate, null, new Fleet(List.of()), new PhaseSign(), Lanes::of);
    var trail = new Trail(new Subject("", true, epcs), layout);
    reads.stream()
        .filter(read -> epcs.contains(read.epc()) && layout.antennaOf(read) >= 0)
        .sorted(Comparator.comparingDouble(TagRead::timeS))
        .forEach(trail::add);
    if (trail.plainlyStill() || !trail.trend().lively()) {
      return new PassMeasure(false, 0, 0, false, 0);
    }
    Trend trend = trail.trend();
    Estimate estimate = trail.estimate(true);
    return new PassMeasure(
        Verdicts.worthTelling(estimate) || trend.swingDb() > PASSING_SWING_DB,
        trend.netM(),
        trend.changeDb(),
        trend.measured(),
        trend.measured() ? estimate.signLogOdds() : 0);
  }
}
