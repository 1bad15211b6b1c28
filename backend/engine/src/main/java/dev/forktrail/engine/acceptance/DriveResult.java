package dev.forktrail.engine.acceptance;

import dev.forktrail.engine.event.Action;
import org.jspecify.annotations.Nullable;

/**
 * What the classifier made of one test drive, with the settings that all drives together gave.
 *
 * @param seen absent when it found no crossing
 * @param reads those of the forklift's tags
 * @param travelM how far the phase showed the forklift to move, along the antenna's lean and in the
 *     declared direction
 * @param fadeDb how much the signal changed as it should for the declared direction
 */
public record DriveResult(
    Action declared,
    @Nullable Action seen,
    double confidence,
    int reads,
    @Nullable Double speedMps,
    @Nullable Double travelM,
    double fadeDb) {
  public boolean right() {
    return seen == declared;
  }

  boolean contrary() {
    return seen != null && seen != Action.UNCERTAIN && seen != declared;
  }
}
