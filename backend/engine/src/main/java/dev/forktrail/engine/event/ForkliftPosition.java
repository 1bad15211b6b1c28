package dev.forktrail.engine.event;

/**
 * Where a forklift's phone was.
 *
 * @param accuracyM the radius that holds the true place 95% of the time
 * @param headingRad where the forklift points, anticlockwise from east; NaN when unknown
 * @param speedMps along the heading, negative when reversing
 */
public record ForkliftPosition(
    double timeS,
    String forklift,
    double x,
    double y,
    double accuracyM,
    double headingRad,
    double speedMps,
    TrackState state)
    implements Event {}
