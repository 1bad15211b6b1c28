package dev.forktrail.engine.site;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What counts as a near miss. An absent value is the usual one.
 *
 * @param timeToCollisionS a shorter time to collision is a conflict
 * @param severeTimeToCollisionS a shorter one is severe
 * @param postEncroachmentS a shorter time between two forklifts on one spot is a conflict
 * @param leastProbability a conflict that the tracks make less likely than this is not reported
 */
public record SafetySettings(
    @Nullable Double timeToCollisionS,
    @Nullable Double severeTimeToCollisionS,
    @Nullable Double postEncroachmentS,
    @Nullable Double leastProbability) {
  public static final SafetySettings USUAL = new SafetySettings(null, null, null, null);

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
    return Objects.requireNonNullElse(leastProbability, 0.6);
  }

  void check(Faults faults) {
    faults.between(conflictBelowS(), 1, 6, "/safety/timeToCollisionS");
    faults.between(severeBelowS(), 0, conflictBelowS(), "/safety/severeTimeToCollisionS");
    faults.between(encroachmentBelowS(), 0, 5, "/safety/postEncroachmentS");
    faults.between(reportedFrom(), 0.05, 1, "/safety/leastProbability");
  }
}
