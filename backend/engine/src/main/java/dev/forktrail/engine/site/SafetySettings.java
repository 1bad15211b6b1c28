package dev.forktrail.engine.site;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What counts as a near miss or an incident. An absent value is the usual one.
 *
 * @param timeToCollisionS a shorter time to collision is a conflict
 * @param severeTimeToCollisionS a shorter one is severe
 * @param postEncroachmentS a shorter time between two forklifts on one spot is a conflict
 * @param leastProbability a conflict that the tracks make less likely than this is not reported
 * @param impactMps2 a level shock of this much is an impact
 * @param harshBrakingMps2 slowing down at this rate is harsh
 * @param speedLimitMps for the whole site; none when absent
 * @param speedToleranceMps how far a track's speed must be over a limit
 */
public record SafetySettings(
    @Nullable Double timeToCollisionS,
    @Nullable Double severeTimeToCollisionS,
    @Nullable Double postEncroachmentS,
    @Nullable Double leastProbability,
    @Nullable Double impactMps2,
    @Nullable Double harshBrakingMps2,
    @Nullable Double speedLimitMps,
    @Nullable Double speedToleranceMps) {
  public static final SafetySettings USUAL = new SafetySettings(null, null, null, null);

  /** With the usual thresholds for incidents. */
  public SafetySettings(
      @Nullable Double timeToCollisionS,
      @Nullable Double severeTimeToCollisionS,
      @Nullable Double postEncroachmentS,
      @Nullable Double leastProbability) {
    this(
        timeToCollisionS,
        severeTimeToCollisionS,
        postEncroachmentS,
        leastProbability,
        null,
        null,
        null,
        null);
  }

  public double conflictBelowS() {
    return Objects.requireNonNullElse(timeToCollisionS, 3.0);
  }

  public double severeBelowS() {
    return Objects.requireNonNullElse(severeTimeToCollisionS, Math.min(1.5, conflictBelowS()));
  }

  public double encroachmentBelowS() {
    return Objects.requireNonNullElse(postEncroachmentS, 2.0);
  }

  public double reportedFrom() {
    return Objects.requireNonNullElse(leastProbability, 0.5);
  }

  public double impactFromMps2() {
    return Objects.requireNonNullElse(impactMps2, 20.0);
  }

  public double harshFromMps2() {
    return Objects.requireNonNullElse(harshBrakingMps2, 2.5);
  }

  public double toleratedMps() {
    return Objects.requireNonNullElse(speedToleranceMps, 0.3);
  }

  static void checkSpeedLimit(@Nullable Double limitMps, Faults faults, String at) {
    if (limitMps != null) {
      faults.between(limitMps, 0.5, 10, at + "/speedLimitMps");
    }
  }

  void check(Faults faults) {
    faults.between(conflictBelowS(), 1, 6, "/safety/timeToCollisionS");
    faults.between(severeBelowS(), 0, conflictBelowS(), "/safety/severeTimeToCollisionS");
    faults.between(encroachmentBelowS(), 0, 5, "/safety/postEncroachmentS");
    faults.between(reportedFrom(), 0.05, 1, "/safety/leastProbability");
    faults.between(impactFromMps2(), 10, 150, "/safety/impactMps2");
    faults.between(harshFromMps2(), 1.5, 8, "/safety/harshBrakingMps2");
    faults.between(toleratedMps(), 0.1, 3, "/safety/speedToleranceMps");
    checkSpeedLimit(speedLimitMps, faults, "/safety");
  }
}
