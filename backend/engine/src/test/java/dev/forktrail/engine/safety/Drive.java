package dev.forktrail.engine.safety;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.TrackState;

/** A straight drive that may brake to a stop at 3 m/s², as its phone reports it. */
record Drive(double x, double y, double headingRad, double speedMps, double brakesAtS) {
  private static final double BRAKING_MPS2 = 3;

  static Drive steady(double x, double y, double headingRad, double speedMps) {
    return new Drive(x, y, headingRad, speedMps, 1000);
  }

  ForkliftPosition at(String forklift, double timeS, double accuracyM, TrackState state) {
    double brakedS = Math.max(0, Math.min(timeS - brakesAtS, speedMps / BRAKING_MPS2));
    double nowMps = speedMps - BRAKING_MPS2 * brakedS;
    double wayM = speedMps * Math.min(timeS, brakesAtS) + (speedMps + nowMps) / 2 * brakedS;
    return new ForkliftPosition(
        timeS,
        forklift,
        x + wayM * Math.cos(headingRad),
        y + wayM * Math.sin(headingRad),
        accuracyM,
        headingRad,
        nowMps,
        state);
  }
}
