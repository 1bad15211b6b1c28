package dev.forktrail.engine.gate;

import dev.forktrail.engine.observation.TagRead;
import java.util.Arrays;
import java.util.List;

/** A cheap test that spares the chain most of the tags that are parked in the beam. */
final class Stillness {
  private static final int LEAST_READS = 4;
  private static final double SMOOTHING = 0.4;
  private static final double STEADY_PHASE = 0.5;
  private static final double SWING_WITH_STEADY_PHASE_DB = 9;
  private static final double SWING_WITHOUT_PHASE_DB = 5;
  private static final int LEAST_PHASE_STEPS = 3;

  private Stillness() {}

  /** True only if the reads plainly show no travel. */
  static boolean shownBy(List<TagRead> reads, Subject subject, Layout layout) {
    if (reads.size() < LEAST_READS) {
      return true;
    }
    int links = layout.linksOf(subject);
    TagRead[] latest = new TagRead[links];
    double[] level = new double[links];
    double[] least = new double[links];
    double[] most = new double[links];
    Arrays.fill(level, Double.NaN);
    double swingDb = 0;
    double steadiness = 0;
    int steps = 0;
    for (TagRead read : reads) {
      int link = layout.linkOf(subject, read);
      PhaseStep step = PhaseStep.between(latest[link], read, false);
      latest[link] = read;
      if (step != null) {
        steadiness += step.steadiness();
        steps++;
      }
      if (Sighting.hasLevel(read)) {
        boolean first = Double.isNaN(level[link]);
        level[link] =
            first ? read.rssiDbm() : level[link] + SMOOTHING * (read.rssiDbm() - level[link]);
        least[link] = first ? level[link] : Math.min(least[link], level[link]);
        most[link] = first ? level[link] : Math.max(most[link], level[link]);
        swingDb = Math.max(swingDb, most[link] - least[link]);
      }
    }
    return steps < LEAST_PHASE_STEPS
        ? swingDb < SWING_WITHOUT_PHASE_DB
        : steadiness > STEADY_PHASE * steps && swingDb < SWING_WITH_STEADY_PHASE_DB;
  }
}
