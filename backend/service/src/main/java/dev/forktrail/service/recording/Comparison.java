package dev.forktrail.service.recording;

import dev.forktrail.engine.event.Action;
import dev.forktrail.engine.event.NearMiss;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the settings in force and those on trial make of the same observations.
 *
 * @param tracks the forklift that moved most first
 */
public record Comparison(
    Totals inForce,
    Totals trial,
    Differences<CrossingDifference> crossings,
    Differences<NearMissDifference> nearMisses,
    List<TrackDifference> tracks) {

  /** The means are absent where there is nothing to take them of. */
  public record Totals(
      long in,
      long out,
      long uncertain,
      @Nullable Double meanConfidence,
      long nearMisses,
      long severeNearMisses,
      @Nullable Double meanAccuracyM) {}

  /** How many differ, and the earliest of them. */
  public record Differences<T>(int count, List<T> items) {
    static final int MOST_LISTED = 200;

    static <T> Differences<T> of(List<T> all) {
      return new Differences<>(all.size(), all.stream().limit(MOST_LISTED).toList());
    }
  }

  /** One side's account of a pass. */
  public record PassVerdict(String gate, Action action, double confidence, int tags) {}

  /** A side is absent where it found no crossing. */
  public record CrossingDifference(
      Instant time,
      @Nullable String forklift,
      @Nullable PassVerdict inForce,
      @Nullable PassVerdict trial) {}

  /** A side is absent where it reported no near miss. */
  public record NearMissDifference(
      Instant time,
      List<String> forklifts,
      NearMiss.@Nullable Severity inForce,
      NearMiss.@Nullable Severity trial) {}

  /** The shifts are distances between the two tracks at the same moments. */
  public record TrackDifference(
      String forklift,
      @Nullable Double inForceAccuracyM,
      @Nullable Double trialAccuracyM,
      double medianShiftM,
      double largestShiftM) {}
}
