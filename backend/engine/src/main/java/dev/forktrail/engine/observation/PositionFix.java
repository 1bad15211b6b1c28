package dev.forktrail.engine.observation;

/**
 * A place of the forklift that something other than Wi-Fi measured.
 *
 * @param deviationM one standard deviation along each axis
 */
public record PositionFix(double timeS, double x, double y, double deviationM)
    implements Observation {}
