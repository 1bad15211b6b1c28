package dev.forktrail.recording.track;

import dev.forktrail.engine.signal.KnnTracker;
import dev.forktrail.engine.tracking.FleetTracker;
import dev.forktrail.engine.tracking.Tracker;
import dev.forktrail.engine.tracking.baseline.BaselineTracker;
import java.util.Locale;

/** The ways to track a recording: the server's, and the baselines. */
public enum TrackMethod {
  FUSED,
  LEAST_SQUARES,
  EKF,
  KNN;

  public Tracker newTracker(long seed) {
    return switch (this) {
      case FUSED -> new FleetTracker(seed);
      case LEAST_SQUARES -> BaselineTracker.leastSquares();
      case EKF -> BaselineTracker.kalmanFilter();
      case KNN -> new KnnTracker();
    };
  }

  public boolean smooths() {
    return this == FUSED;
  }

  /** The name on a command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
