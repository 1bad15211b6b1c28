package dev.forktrail.engine.observation;

/**
 * Accelerometer (m/s², gravity included) and gyroscope (rad/s) on Android's device axes. Without
 * acceleration, z is up.
 */
public record MotionSample(
    double timeS, double ax, double ay, double az, double gx, double gy, double gz)
    implements Observation {}
