package dev.forktrail.engine.gate;

/** Keeps the trail of a subject that stays in the beam short, however long it stays. */
final class Parking {
  private static final double REST_S = 8;
  private static final double REST_M = 0.6;
  private static final double KEPT_S = 5;
  private static final double TRIM_AFTER_S = 16;

  /** A creeping tag that only a side antenna hears shows little for this long. */
  private static final double APPROACH_S = 45;

  private static final int MAX_READS = 6_000;

  private Parking() {}

  static boolean full(Trail trail) {
    return trail.reads().size() > MAX_READS;
  }

  static void tidyStill(Trail trail) {
    boolean approaching = trail.arrived() && !trail.plainlyStill() && !full(trail);
    if (trail.heardS() - trail.startS() > (approaching ? APPROACH_S : TRIM_AFTER_S)) {
      trail.forgetBefore(trail.heardS() - KEPT_S);
    }
  }

  static void tidy(Trail trail, Estimate estimate) {
    Path path = estimate.path();
    double nowS = trail.heardS();
    if (full(trail)) {
      trail.forgetBefore(trail.reads().get(trail.reads().size() - MAX_READS / 2).timeS());
    } else if (nowS - trail.startS() < REST_S || path.rangeSinceM(nowS - REST_S) > REST_M) {
      trail.restingSinceS = Double.NaN;
    } else if (!Verdicts.worthTelling(estimate) && backWhereItBegan(path)) {
      tidyStill(trail);
    } else if (Double.isNaN(trail.restingSinceS)) {
      trail.restingSinceS = nowS;
    } else if (restsLong(trail)) {
      // It stands in the doorway: keep the side that it came from, and drop the waiting.
      trail.forget(trail.restingSinceS, nowS - KEPT_S);
    }
  }

  private static boolean restsLong(Trail trail) {
    return trail.reads().stream()
        .anyMatch(
            read ->
                read.timeS() > trail.restingSinceS && read.timeS() < trail.heardS() - TRIM_AFTER_S);
  }

  private static boolean backWhereItBegan(Path path) {
    double fromM = path.first().positionM();
    double toM = path.last().positionM();
    return Math.abs(toM - fromM) < REST_M || Math.min(fromM, toM) > Estimate.MOUTH_M;
  }
}
