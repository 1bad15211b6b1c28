package dev.forktrail.engine.observation;

/**
 * A calibrated distance from the forklift's phone to a known place, such as a UWB anchor.
 *
 * @param heightM the anchor's, above the floor
 * @param deviationM one standard deviation of the range
 */
public record AnchorRange(
    double timeS, double x, double y, double heightM, double rangeM, double deviationM)
    implements Observation {}
