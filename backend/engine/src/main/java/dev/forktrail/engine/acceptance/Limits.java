package dev.forktrail.engine.acceptance;

import org.jspecify.annotations.Nullable;

/**
 * How far the drives could be worsened before one of them was judged wrongly.
 *
 * @param marginDb the transmit power that could be lost
 * @param safeSpeedMps absent when there was no phase to measure the drives' speed
 * @param safeSpeedFactor given instead: how many times as fast every drive could have been
 */
public record Limits(
    double marginDb, @Nullable Double safeSpeedMps, @Nullable Double safeSpeedFactor) {}
