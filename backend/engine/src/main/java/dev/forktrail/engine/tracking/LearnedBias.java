package dev.forktrail.engine.tracking;

import dev.forktrail.engine.site.AccessPoint;
import dev.forktrail.engine.site.SiteModel;
import java.io.DataInput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * How much too long an access point's ranges read, as the fleet has learned it.
 *
 * @param scale the further excess for each metre of distance
 * @param usualM the whole excess at a usual distance of 15 m
 * @param deviationM the standard deviation of {@code usualM}
 */
public record LearnedBias(double offsetM, double scale, double usualM, double deviationM) {
  static final double USUAL_DISTANCE_M = 15;

  /** By BSSID, from what {@link Tracker#writeLearned} wrote. Moved and untaught ones are absent. */
  public static Map<String, LearnedBias> read(List<AccessPoint> points, DataInput in)
      throws IOException {
    FleetTracker.requireLearnedFormat(in);
    var surroundings = new Surroundings();
    surroundings.configure(SiteModel.builder().accessPoints(points).build());
    surroundings.readFrom(in);
    Map<String, LearnedBias> biases = new TreeMap<>();
    for (AccessPoint point : points) {
      Anchor anchor = surroundings.anchor(point.bssid());
      if (anchor != null) {
        anchor.learnedBias().ifPresent(bias -> biases.put(point.bssid(), bias));
      }
    }
    return biases;
  }
}
