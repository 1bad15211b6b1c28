package dev.forktrail.engine.event;

/**
 * Two forklifts were in conflict. There is one for each encounter, told when it is over.
 *
 * @param timeS the worst moment
 * @param forklift of the two, the one whose id sorts first
 * @param x with {@code y}, where they would have met or where their paths crossed
 * @param timeToCollisionS the least; NaN when they were never on a collision course
 * @param postEncroachmentS from one leaving a spot to the other reaching it; NaN when their paths
 *     did not cross within the limit
 * @param closestGapM between their bodies
 * @param closingSpeedMps the speed of one as seen from the other, at the worst moment
 * @param probability that the conflict was real, given the tracks' uncertainty
 */
public record NearMiss(
    double timeS,
    double startS,
    double endS,
    String forklift,
    String otherForklift,
    double x,
    double y,
    Kind kind,
    Severity severity,
    double timeToCollisionS,
    double postEncroachmentS,
    double closestGapM,
    double closingSpeedMps,
    double probability)
    implements Event {
  public enum Kind {
    HEAD_ON,
    CROSSING,
    FOLLOWING
  }

  public enum Severity {
    CONFLICT,
    SEVERE
  }
}
