package dev.forktrail.service.retention;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * Chooses the points of a track to keep. Gliding from each to the next at an even pace passes every
 * dropped point at its own time, so stops keep their place and length.
 */
final class Outline {
  /** A saved position. Its heading may be NaN. */
  record Fix(double timeS, double x, double y, double headingRad, String state) {}

  static final double TOLERANCE_M = 0.3;
  static final double TOLERANCE_RAD = Math.toRadians(30);

  /** Replay glides no further than these, and takes more for a gap or a jump. */
  static final double LONGEST_STEP_S = 9.5;

  static final double LONGEST_STEP_M = 14.5;

  private Outline() {}

  /** Keeps both ends, both sides of a gap or a change of state, and the times that matter. */
  static List<Fix> of(List<Fix> track, DoublePredicate matters) {
    List<Fix> kept = new ArrayList<>();
    for (int from = 0; from < track.size(); ) {
      kept.add(track.get(from));
      int to = from + 1;
      while (to + 1 < track.size()
          && !matters.test(track.get(to).timeS)
          && isGlide(track.subList(from, to + 2))) {
        to++;
      }
      from = to;
    }
    return kept;
  }

  private static boolean isGlide(List<Fix> stretch) {
    Fix first = stretch.get(0);
    Fix last = stretch.get(stretch.size() - 1);
    double spanS = last.timeS - first.timeS;
    if (spanS > LONGEST_STEP_S || exceeds(last.x - first.x, last.y - first.y, LONGEST_STEP_M)) {
      return false;
    }
    double turnRad = turnRad(first.headingRad, last.headingRad);
    for (Fix fix : stretch) {
      double done = (fix.timeS - first.timeS) / spanS;
      if (!fix.state.equals(first.state)
          || exceeds(
              first.x + done * (last.x - first.x) - fix.x,
              first.y + done * (last.y - first.y) - fix.y,
              TOLERANCE_M)
          || Double.isNaN(fix.headingRad) != Double.isNaN(first.headingRad)
          || Math.abs(turnRad(first.headingRad + done * turnRad, fix.headingRad)) > TOLERANCE_RAD) {
        return false;
      }
    }
    return true;
  }

  private static boolean exceeds(double eastM, double northM, double limitM) {
    return eastM * eastM + northM * northM > limitM * limitM;
  }

  private static double turnRad(double fromRad, double toRad) {
    double turnRad = toRad - fromRad;
    return turnRad - 2 * Math.PI * Math.rint(turnRad / (2 * Math.PI));
  }
}
